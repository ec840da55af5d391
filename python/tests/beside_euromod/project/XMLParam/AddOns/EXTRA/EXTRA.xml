<CountryConfig xmlns="http://euromod.com/CountryConfig.xsd">
  <Country>
    <ID>073e762f-af57-50c0-8bf7-8028a21d421d</ID>
    <Name>EXTRA</Name>
    <ShortName>EXTRA</ShortName>
    <System>
      <ID>0cfb0304-3d2f-56a8-a6e1-2ef3625848bf</ID>
      <Name>EXTRA_TC</Name>
      <CountryID>073e762f-af57-50c0-8bf7-8028a21d421d</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>1</ExchangeRateEuro>
      <HeadDefInc>ils_origy</HeadDefInc>
      <Private>no</Private>
      <Order>1</Order>
      <Policy>
        <ID>f547ec6e-8736-5025-ab1c-7f71b0c39652</ID>
        <SystemID>0cfb0304-3d2f-56a8-a6e1-2ef3625848bf</SystemID>
        <Name>AO_control_extra</Name>
        <Type>def</Type>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>f2a1dee3-7ddf-59c1-9440-8d54e1302838</ID>
          <PolicyID>f547ec6e-8736-5025-ab1c-7f71b0c39652</PolicyID>
          <Name>AddOn_Applic</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>ebeb676b-3abb-506c-b770-1a89e9b066f1</ID> <FunctionID>f2a1dee3-7ddf-59c1-9440-8d54e1302838</FunctionID> <Name>Sys</Name> <Value><![CDATA[TC_*]]></Value> <Order>1</Order> </Parameter>
        </Function>
        <Function>
          <ID>cf49f2d6-e8d2-5823-ac9e-63ecf0a7778b</ID>
          <PolicyID>f547ec6e-8736-5025-ab1c-7f71b0c39652</PolicyID>
          <Name>AddOn_Pol</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>13d1e5f7-e3c1-596b-bbb7-1554d19e6879</ID> <FunctionID>cf49f2d6-e8d2-5823-ac9e-63ecf0a7778b</FunctionID> <Name>Pol_Name</Name> <Value><![CDATA[more_extra]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>55e53772-177a-561a-9d72-7d8dd177ac4b</ID> <FunctionID>cf49f2d6-e8d2-5823-ac9e-63ecf0a7778b</FunctionID> <Name>Insert_After_Pol</Name> <Value><![CDATA[tax_tc]]></Value> <Order>2</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>d0bf587d-8ab0-52f4-a2b1-4defe54ef9f3</ID>
        <SystemID>0cfb0304-3d2f-56a8-a6e1-2ef3625848bf</SystemID>
        <Name>more_extra</Name>
        <Type>def</Type>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>d5c0e1b5-d98f-5462-a35f-136e18207792</ID>
          <PolicyID>d0bf587d-8ab0-52f4-a2b1-4defe54ef9f3</PolicyID>
          <Name>DefConst</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>9ed6b70a-8829-52fb-a511-fb5bd1907b4f</ID> <FunctionID>d5c0e1b5-d98f-5462-a35f-136e18207792</FunctionID> <Name>$extra</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
        </Function>
        <Function>
          <ID>02b36249-a4b0-5ba2-833f-a85dc0383937</ID>
          <PolicyID>d0bf587d-8ab0-52f4-a2b1-4defe54ef9f3</PolicyID>
          <Name>ArithOp</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>bbc96c4d-8a62-5880-b601-e6385ea46739</ID> <FunctionID>02b36249-a4b0-5ba2-833f-a85dc0383937</FunctionID> <Name>Formula</Name> <Value><![CDATA[$extra]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>6ee04252-bc5e-5c7e-9ec1-384a0dd90dca</ID> <FunctionID>02b36249-a4b0-5ba2-833f-a85dc0383937</FunctionID> <Name>Output_Add_Var</Name> <Value><![CDATA[c_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>867e103d-f8cc-5fa7-94b6-3d3f6328d149</ID> <FunctionID>02b36249-a4b0-5ba2-833f-a85dc0383937</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
      </Policy>
    </System>
  </Country>
</CountryConfig>