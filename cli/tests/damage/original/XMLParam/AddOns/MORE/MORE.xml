<CountryConfig xmlns="http://euromod.com/CountryConfig.xsd">
  <Country>
    <ID>bec384fd-d2c0-5e73-add9-711603c59e5a</ID>
    <Name>MORE</Name>
    <ShortName>MORE</ShortName>
    <System>
      <ID>bec384fd-d2c0-5e73-add9-711603c59e5a</ID>
      <Name>MORE</Name>
      <CountryID>bec384fd-d2c0-5e73-add9-711603c59e5a</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>1</ExchangeRateEuro>
      <HeadDefInc>ils_origy</HeadDefInc>
      <Private>no</Private>
      <Order>1</Order>
      <Policy>
        <ID>f7282680-b7fb-5e02-a5e7-48ce56bc2b1b</ID>
        <SystemID>bec384fd-d2c0-5e73-add9-711603c59e5a</SystemID>
        <Name>ao_control_more</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>7e5eb32e-102b-52ac-8a88-c07488d39cfa</ID>
          <PolicyID>f7282680-b7fb-5e02-a5e7-48ce56bc2b1b</PolicyID>
          <Name>AddOn_Applic</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>8195214d-5be1-58aa-b9ff-7cdc5a2b8d80</ID>
            <FunctionID>7e5eb32e-102b-52ac-8a88-c07488d39cfa</FunctionID>
            <Name>Sys</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tc_*]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>dff95e19-9b9e-5d35-8e3a-5cf375c95915</ID>
          <PolicyID>f7282680-b7fb-5e02-a5e7-48ce56bc2b1b</PolicyID>
          <Name>AddOn_Pol</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>9d4dcc76-9e71-581a-9c56-869ce7ff40da</ID>
            <FunctionID>dff95e19-9b9e-5d35-8e3a-5cf375c95915</FunctionID>
            <Name>Pol_Name</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[more]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>4e1917e1-845f-5042-b08b-64dd7bda4ede</ID>
            <FunctionID>dff95e19-9b9e-5d35-8e3a-5cf375c95915</FunctionID>
            <Name>Insert_After_Pol</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_=cc=]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>0c11b726-ed70-5944-9c2e-74d7299536a9</ID>
        <SystemID>bec384fd-d2c0-5e73-add9-711603c59e5a</SystemID>
        <Name>more</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>ac87e611-34a7-527b-b0fe-f03ddf591c05</ID>
          <PolicyID>0c11b726-ed70-5944-9c2e-74d7299536a9</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>c0c22ca8-193f-587f-ab30-05320014876c</ID>
            <FunctionID>ac87e611-34a7-527b-b0fe-f03ddf591c05</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[1000]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>02d5bafe-35cf-5baf-a563-07843e963ef9</ID>
            <FunctionID>ac87e611-34a7-527b-b0fe-f03ddf591c05</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>2810642a-8c1a-5890-88c4-303416b23e3f</ID>
            <FunctionID>ac87e611-34a7-527b-b0fe-f03ddf591c05</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
    </System>
  </Country>
</CountryConfig>