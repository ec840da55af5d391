<CountryConfig xmlns="http://euromod.com/CountryConfig.xsd">
  <Country>
    <ID>1327e71c-908b-51df-86dc-cf3f02f70acb</ID>
    <Name>TC</Name>
    <ShortName>TC</ShortName>
    <System>
      <ID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</ID>
      <Name>TC_2017</Name>
      <CountryID>1327e71c-908b-51df-86dc-cf3f02f70acb</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>4</ExchangeRateEuro>
      <HeadDefInc>yem</HeadDefInc>
      <Private>no</Private>
      <Order>2</Order>
      <Year>2017</Year>
      <Policy>
        <ID>34677879-670b-54f7-b0a7-5e53a459108c</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>def_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>e50b1f91-2645-5337-a9c8-351a80ca9d89</ID>
          <PolicyID>34677879-670b-54f7-b0a7-5e53a459108c</PolicyID>
          <Name>Uprate</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>07cfe835-07b2-5042-aabe-bf165157f5d5</ID>
            <FunctionID>e50b1f91-2645-5337-a9c8-351a80ca9d89</FunctionID>
            <Name>Dataset</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[*]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>03d26e7a-4eff-5538-8328-bbbea0492c96</ID>
            <FunctionID>e50b1f91-2645-5337-a9c8-351a80ca9d89</FunctionID>
            <Name>Def_Factor</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$f_wage]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>70610aaf-02ea-52dd-9b6d-547c23c42f6e</ID>
            <FunctionID>e50b1f91-2645-5337-a9c8-351a80ca9d89</FunctionID>
            <Name>WarnIfNoFactor</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[no]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>cc90e0e5-9b68-5c44-bdb4-9a3e7ee1b91e</ID>
          <PolicyID>34677879-670b-54f7-b0a7-5e53a459108c</PolicyID>
          <Name>DefTu</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>b2ffda96-fd92-5971-b50a-bec07821ad51</ID>
            <FunctionID>cc90e0e5-9b68-5c44-bdb4-9a3e7ee1b91e</FunctionID>
            <Name>Name</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>c8554f5e-eac7-57da-830d-0e1174a643c9</ID>
            <FunctionID>cc90e0e5-9b68-5c44-bdb4-9a3e7ee1b91e</FunctionID>
            <Name>Type</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[IND]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>25f79cf1-77e1-5c94-9e59-34f0a1a1b80b</ID>
          <PolicyID>34677879-670b-54f7-b0a7-5e53a459108c</PolicyID>
          <Name>ChangeParam</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>28f22e61-d9bc-5390-be6c-cff2f64d029f</ID>
            <FunctionID>25f79cf1-77e1-5c94-9e59-34f0a1a1b80b</FunctionID>
            <Name>Param_Id</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[9d6281c9-1999-5ac7-aa65-853b6a6cbd17]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group>1</Group>
          </Parameter>
          <Parameter>
            <ID>62ab3fce-045c-5eb2-9a36-027df090b6c4</ID>
            <FunctionID>25f79cf1-77e1-5c94-9e59-34f0a1a1b80b</FunctionID>
            <Name>Param_NewVal</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[yem * 0.2]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group>1</Group>
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>7678060f-cd89-5a07-9f10-b8ebd6db4e38</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>tin_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>5615788d-6f53-516c-b7ad-8a10759be1dc</ID>
          <PolicyID>7678060f-cd89-5a07-9f10-b8ebd6db4e38</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>9d6281c9-1999-5ac7-aa65-853b6a6cbd17</ID>
            <FunctionID>5615788d-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[yem * 0.1]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>896fa3f7-1807-5335-9fe3-9c1c271c89b1</ID>
            <FunctionID>5615788d-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>UpLim</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[50]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>dc1c3c97-df29-54ea-be92-0c0aaf13f21f</ID>
            <FunctionID>5615788d-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>Output_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>7b437c9b-e684-56b6-8d91-f47377a1cfcd</ID>
            <FunctionID>5615788d-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>4</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>aad0de18-62d7-5e30-8b89-a4a87c19b4f8</ID>
          <PolicyID>7678060f-cd89-5a07-9f10-b8ebd6db4e38</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>786b8df6-8bca-5abd-a288-3c1a852cf8df</ID>
            <FunctionID>aad0de18-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[5]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>a66faa38-7c82-5b40-8bb7-0db42f2d55d5</ID>
            <FunctionID>aad0de18-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>b8169af0-f78f-5416-9476-cb203e3928d1</ID>
            <FunctionID>aad0de18-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>6eb554df-ca9d-54f2-9ee0-1e0a7ecb76dd</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>levy_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>3</Order>
        <Switch>off</Switch>
        <Function>
          <ID>e8a146fd-fcba-5e5e-9c53-fc9f6d142a49</ID>
          <PolicyID>6eb554df-ca9d-54f2-9ee0-1e0a7ecb76dd</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>3b6e483d-859f-547d-bd70-53f75b51385f</ID>
            <FunctionID>e8a146fd-fcba-5e5e-9c53-fc9f6d142a49</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s * 0.1]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>9566eac7-3142-5951-a87d-d0728e59dc7f</ID>
            <FunctionID>e8a146fd-fcba-5e5e-9c53-fc9f6d142a49</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>915ff445-ab45-5e87-b12b-880393dcefe2</ID>
            <FunctionID>e8a146fd-fcba-5e5e-9c53-fc9f6d142a49</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>3b74b713-1219-5cff-a40d-b32a24d313f3</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>zero_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>4</Order>
        <Switch>on</Switch>
        <Function>
          <ID>a1b021d2-7a9c-59b1-b98a-f6ebe34cdb03</ID>
          <PolicyID>3b74b713-1219-5cff-a40d-b32a24d313f3</PolicyID>
          <Name>InitVars</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>fc9349ec-f6a9-5f8a-af51-6589b38eb8af</ID>
            <FunctionID>a1b021d2-7a9c-59b1-b98a-f6ebe34cdb03</FunctionID>
            <Name>again_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[0]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>efbbbf19-78d9-58a8-8e48-e314e22656ab</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>again_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>5</Order>
        <Switch>on</Switch>
        <Function>
          <ID>9dee6722-e0f1-5faf-b2c4-d57aed3b2d86</ID>
          <PolicyID>efbbbf19-78d9-58a8-8e48-e314e22656ab</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>1cc44ade-2a8b-5438-aef8-414438cce93e</ID>
            <FunctionID>9dee6722-e0f1-5faf-b2c4-d57aed3b2d86</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[again_s + 100]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>6a1d7c72-d719-5bad-b174-aa377ffd5b24</ID>
            <FunctionID>9dee6722-e0f1-5faf-b2c4-d57aed3b2d86</FunctionID>
            <Name>Output_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[again_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>db3a7847-48e8-50fe-b48b-0d252d5192c1</ID>
            <FunctionID>9dee6722-e0f1-5faf-b2c4-d57aed3b2d86</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>67e6cd31-b2a9-5a4d-b1cd-4bf70537cd7c</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>glo_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>6</Order>
        <Switch>off</Switch>
        <Function>
          <ID>84af40f3-9d4d-50d5-812c-28920a30e42b</ID>
          <PolicyID>67e6cd31-b2a9-5a4d-b1cd-4bf70537cd7c</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>f878fc3b-a5e8-55de-a510-f52e2aa05900</ID>
            <FunctionID>84af40f3-9d4d-50d5-812c-28920a30e42b</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[7]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>c632a1be-0a5d-51e7-a6a9-daf5d6373de6</ID>
            <FunctionID>84af40f3-9d4d-50d5-812c-28920a30e42b</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[again_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>08a0b4c2-4ca7-5ebd-9a3f-e1417025d19b</ID>
            <FunctionID>84af40f3-9d4d-50d5-812c-28920a30e42b</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>e8045d61-bc90-516b-b2c4-0e8a10295553</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <ReferencePolID>efbbbf19-78d9-58a8-8e48-e314e22656ab</ReferencePolID>
        <Name />
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>7</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>d172f0da-6924-5ba8-a0a0-2f70528b2eba</ID>
        <SystemID>5b648231-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>tables_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>8</Order>
        <Switch>on</Switch>
        <Function>
          <ID>870619a1-d128-5abd-ba4f-f7810177932f</ID>
          <PolicyID>d172f0da-6924-5ba8-a0a0-2f70528b2eba</PolicyID>
          <Name>DefVar</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>a382ee15-559b-5da1-8005-2e66b2339843</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>index_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$f_cpi]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>fb07ec46-40b4-54f2-b64d-74b8aecc5b21</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>hicp_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$hicp]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>27a6372b-14a2-529c-b952-a5d4e19c6298</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>rate_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$exchangerate]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>52476031-086c-585b-8376-9dd53993eb05</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>tax_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$tco_t_vat_011]]></Value>
            <Order>4</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>fdd40d4f-7c70-53c3-a27b-8ab8789a716a</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>amount_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$extstat_amount_bch]]></Value>
            <Order>5</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>e8f622c0-f824-55aa-abfe-6d75a539a130</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>number_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$extstat_number_bch]]></Value>
            <Order>6</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>049daa85-e48e-567c-9355-7003d66e436e</ID>
            <FunctionID>870619a1-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>gini_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$extstat_gini]]></Value>
            <Order>7</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>6ba473e8-44e8-5a89-b3ed-1511682bad7c</ID>
          <PolicyID>d172f0da-6924-5ba8-a0a0-2f70528b2eba</PolicyID>
          <Name>DefOutput</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>61d65a67-b26d-5cbc-b04b-9babc43f1897</ID>
            <FunctionID>6ba473e8-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>File</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tables]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>00e8ca85-29ff-5341-8e66-1b867ce47283</ID>
            <FunctionID>6ba473e8-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[yem]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>328bc730-1418-5656-9368-1b4a53e788cf</ID>
            <FunctionID>6ba473e8-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>VarGroup</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[*_s]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>ef0c3f7d-4e70-5afb-a452-7340ada7d906</ID>
            <FunctionID>6ba473e8-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>nDecimals</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[4]]></Value>
            <Order>4</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>e52721f0-bae0-5a0a-95f2-086b708fb76e</ID>
            <FunctionID>6ba473e8-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>5</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
    </System>
    <System>
      <ID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</ID>
      <Name>TC_2018</Name>
      <CountryID>1327e71c-908b-51df-86dc-cf3f02f70acb</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>4</ExchangeRateEuro>
      <HeadDefInc>yem</HeadDefInc>
      <Private>no</Private>
      <Order>1</Order>
      <Year>2018</Year>
      <Policy>
        <ID>78793467-670b-54f7-b0a7-5e53a459108c</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>def_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>1f91e50b-2645-5337-a9c8-351a80ca9d89</ID>
          <PolicyID>78793467-670b-54f7-b0a7-5e53a459108c</PolicyID>
          <Name>Uprate</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>e83507cf-07b2-5042-aabe-bf165157f5d5</ID>
            <FunctionID>1f91e50b-2645-5337-a9c8-351a80ca9d89</FunctionID>
            <Name>Dataset</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[*]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>6e7a03d2-4eff-5538-8328-bbbea0492c96</ID>
            <FunctionID>1f91e50b-2645-5337-a9c8-351a80ca9d89</FunctionID>
            <Name>Def_Factor</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$f_wage]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>0aaf7061-02ea-52dd-9b6d-547c23c42f6e</ID>
            <FunctionID>1f91e50b-2645-5337-a9c8-351a80ca9d89</FunctionID>
            <Name>WarnIfNoFactor</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[no]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>e0e5cc90-9b68-5c44-bdb4-9a3e7ee1b91e</ID>
          <PolicyID>78793467-670b-54f7-b0a7-5e53a459108c</PolicyID>
          <Name>DefTu</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>da96b2ff-fd92-5971-b50a-bec07821ad51</ID>
            <FunctionID>e0e5cc90-9b68-5c44-bdb4-9a3e7ee1b91e</FunctionID>
            <Name>Name</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>4f5ec855-eac7-57da-830d-0e1174a643c9</ID>
            <FunctionID>e0e5cc90-9b68-5c44-bdb4-9a3e7ee1b91e</FunctionID>
            <Name>Type</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[IND]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>9cf125f7-77e1-5c94-9e59-34f0a1a1b80b</ID>
          <PolicyID>78793467-670b-54f7-b0a7-5e53a459108c</PolicyID>
          <Name>ChangeParam</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>2e6128f2-d9bc-5390-be6c-cff2f64d029f</ID>
            <FunctionID>9cf125f7-77e1-5c94-9e59-34f0a1a1b80b</FunctionID>
            <Name>Param_Id</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[81c99d62-1999-5ac7-aa65-853b6a6cbd17]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group>1</Group>
          </Parameter>
          <Parameter>
            <ID>3fce62ab-045c-5eb2-9a36-027df090b6c4</ID>
            <FunctionID>9cf125f7-77e1-5c94-9e59-34f0a1a1b80b</FunctionID>
            <Name>Param_NewVal</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[yem * 0.2]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group>1</Group>
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>060f7678-cd89-5a07-9f10-b8ebd6db4e38</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>tin_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>788d5615-6f53-516c-b7ad-8a10759be1dc</ID>
          <PolicyID>060f7678-cd89-5a07-9f10-b8ebd6db4e38</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>81c99d62-1999-5ac7-aa65-853b6a6cbd17</ID>
            <FunctionID>788d5615-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[yem * 0.1]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>a3f7896f-1807-5335-9fe3-9c1c271c89b1</ID>
            <FunctionID>788d5615-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>UpLim</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[50]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>3c97dc1c-df29-54ea-be92-0c0aaf13f21f</ID>
            <FunctionID>788d5615-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>Output_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>7c9b7b43-e684-56b6-8d91-f47377a1cfcd</ID>
            <FunctionID>788d5615-6f53-516c-b7ad-8a10759be1dc</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>4</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>de18aad0-62d7-5e30-8b89-a4a87c19b4f8</ID>
          <PolicyID>060f7678-cd89-5a07-9f10-b8ebd6db4e38</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>8df6786b-8bca-5abd-a288-3c1a852cf8df</ID>
            <FunctionID>de18aad0-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[5]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>aa38a66f-7c82-5b40-8bb7-0db42f2d55d5</ID>
            <FunctionID>de18aad0-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>9af0b816-f78f-5416-9476-cb203e3928d1</ID>
            <FunctionID>de18aad0-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>54df6eb5-ca9d-54f2-9ee0-1e0a7ecb76dd</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>levy_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>3</Order>
        <Switch>off</Switch>
        <Function>
          <ID>46fde8a1-fcba-5e5e-9c53-fc9f6d142a49</ID>
          <PolicyID>54df6eb5-ca9d-54f2-9ee0-1e0a7ecb76dd</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>483d3b6e-859f-547d-bd70-53f75b51385f</ID>
            <FunctionID>46fde8a1-fcba-5e5e-9c53-fc9f6d142a49</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s * 0.1]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>eac79566-3142-5951-a87d-d0728e59dc7f</ID>
            <FunctionID>46fde8a1-fcba-5e5e-9c53-fc9f6d142a49</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tin_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>f445915f-ab45-5e87-b12b-880393dcefe2</ID>
            <FunctionID>46fde8a1-fcba-5e5e-9c53-fc9f6d142a49</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>b7133b74-1219-5cff-a40d-b32a24d313f3</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>zero_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>4</Order>
        <Switch>on</Switch>
        <Function>
          <ID>21d2a1b0-7a9c-59b1-b98a-f6ebe34cdb03</ID>
          <PolicyID>b7133b74-1219-5cff-a40d-b32a24d313f3</PolicyID>
          <Name>InitVars</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>49ecfc93-f6a9-5f8a-af51-6589b38eb8af</ID>
            <FunctionID>21d2a1b0-7a9c-59b1-b98a-f6ebe34cdb03</FunctionID>
            <Name>again_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[0]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>bf19efbb-78d9-58a8-8e48-e314e22656ab</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>again_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>5</Order>
        <Switch>on</Switch>
        <Function>
          <ID>67229dee-e0f1-5faf-b2c4-d57aed3b2d86</ID>
          <PolicyID>bf19efbb-78d9-58a8-8e48-e314e22656ab</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>4ade1cc4-2a8b-5438-aef8-414438cce93e</ID>
            <FunctionID>67229dee-e0f1-5faf-b2c4-d57aed3b2d86</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[again_s + 1]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>7c726a1d-d719-5bad-b174-aa377ffd5b24</ID>
            <FunctionID>67229dee-e0f1-5faf-b2c4-d57aed3b2d86</FunctionID>
            <Name>Output_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[again_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>7847db3a-48e8-50fe-b48b-0d252d5192c1</ID>
            <FunctionID>67229dee-e0f1-5faf-b2c4-d57aed3b2d86</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>cd3167e6-b2a9-5a4d-b1cd-4bf70537cd7c</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>glo_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>6</Order>
        <Switch>off</Switch>
        <Function>
          <ID>40f384af-9d4d-50d5-812c-28920a30e42b</ID>
          <PolicyID>cd3167e6-b2a9-5a4d-b1cd-4bf70537cd7c</PolicyID>
          <Name>ArithOp</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>fc3bf878-a5e8-55de-a510-f52e2aa05900</ID>
            <FunctionID>40f384af-9d4d-50d5-812c-28920a30e42b</FunctionID>
            <Name>Formula</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[7]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>a1bec632-0a5d-51e7-a6a9-daf5d6373de6</ID>
            <FunctionID>40f384af-9d4d-50d5-812c-28920a30e42b</FunctionID>
            <Name>Output_Add_Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[again_s]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>b4c208a0-4ca7-5ebd-9a3f-e1417025d19b</ID>
            <FunctionID>40f384af-9d4d-50d5-812c-28920a30e42b</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>5d61e804-bc90-516b-b2c4-0e8a10295553</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <ReferencePolID>bf19efbb-78d9-58a8-8e48-e314e22656ab</ReferencePolID>
        <Name />
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>7</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>f0dad172-6924-5ba8-a0a0-2f70528b2eba</ID>
        <SystemID>82315b64-ab63-5aa9-bf51-3c8e0983b03b</SystemID>
        <Name>tables_tc</Name>
        <Type>def</Type>
        <Comment><![CDATA[]]></Comment>
        <Order>8</Order>
        <Switch>on</Switch>
        <Function>
          <ID>19a18706-d128-5abd-ba4f-f7810177932f</ID>
          <PolicyID>f0dad172-6924-5ba8-a0a0-2f70528b2eba</PolicyID>
          <Name>DefVar</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>ee15a382-559b-5da1-8005-2e66b2339843</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>index_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$f_cpi]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>ec46fb07-40b4-54f2-b64d-74b8aecc5b21</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>hicp_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$hicp]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>372b27a6-14a2-529c-b952-a5d4e19c6298</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>rate_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$exchangerate]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>60315247-086c-585b-8376-9dd53993eb05</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>tax_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$tco_t_vat_011]]></Value>
            <Order>4</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>0d4ffdd4-7c70-53c3-a27b-8ab8789a716a</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>amount_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$extstat_amount_bch]]></Value>
            <Order>5</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>22c0e8f6-f824-55aa-abfe-6d75a539a130</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>number_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$extstat_number_bch]]></Value>
            <Order>6</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>aa85049d-e48e-567c-9355-7003d66e436e</ID>
            <FunctionID>19a18706-d128-5abd-ba4f-f7810177932f</FunctionID>
            <Name>gini_s</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[$extstat_gini]]></Value>
            <Order>7</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
        <Function>
          <ID>73e86ba4-44e8-5a89-b3ed-1511682bad7c</ID>
          <PolicyID>f0dad172-6924-5ba8-a0a0-2f70528b2eba</PolicyID>
          <Name>DefOutput</Name>
          <Comment><![CDATA[]]></Comment>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter>
            <ID>5a6761d6-b26d-5cbc-b04b-9babc43f1897</ID>
            <FunctionID>73e86ba4-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>File</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tables]]></Value>
            <Order>1</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>ca8500e8-29ff-5341-8e66-1b867ce47283</ID>
            <FunctionID>73e86ba4-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>Var</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[yem]]></Value>
            <Order>2</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>c730328b-1418-5656-9368-1b4a53e788cf</ID>
            <FunctionID>73e86ba4-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>VarGroup</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[*_s]]></Value>
            <Order>3</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>3f7def0c-4e70-5afb-a452-7340ada7d906</ID>
            <FunctionID>73e86ba4-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>nDecimals</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[4]]></Value>
            <Order>4</Order>
            <ValueType />
            <Group />
          </Parameter>
          <Parameter>
            <ID>21f0e527-bae0-5a0a-95f2-086b708fb76e</ID>
            <FunctionID>73e86ba4-44e8-5a89-b3ed-1511682bad7c</FunctionID>
            <Name>TAX_UNIT</Name>
            <Comment><![CDATA[]]></Comment>
            <Value><![CDATA[tu_individual_tc]]></Value>
            <Order>5</Order>
            <ValueType />
            <Group />
          </Parameter>
        </Function>
      </Policy>
    </System>
  </Country>
  <UpratingIndex>
    <ID>bcd1f6c9-90de-54f0-9a81-936045cefdeb</ID>
    <Description>$f_cpi</Description>
    <Reference>$f_cpi</Reference>
    <Comment><![CDATA[]]></Comment>
    <YearValues>2016|100°2017|105.6°2018|108.4</YearValues>
  </UpratingIndex>
  <UpratingIndex>
    <ID>fe20d617-d9c4-5df4-be67-9c193721dc27</ID>
    <Description>$f_wage</Description>
    <Reference>$f_wage</Reference>
    <Comment><![CDATA[]]></Comment>
    <YearValues>2016|100°2017|110°2018|120</YearValues>
  </UpratingIndex>
  <Extension_Parameter>
    <ExtensionID>6789557f-1063-53f8-bf07-44fedd675ddb</ExtensionID>
    <ParameterID>a3f7896f-1807-5335-9fe3-9c1c271c89b1</ParameterID>
    <BaseOff>true</BaseOff>
  </Extension_Parameter>
  <Extension_Function>
    <ExtensionID>eb691d92-ae66-5483-8d23-62675795923b</ExtensionID>
    <FunctionID>de18aad0-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
    <BaseOff>false</BaseOff>
  </Extension_Function>
  <Extension_Policy>
    <ExtensionID>6789557f-1063-53f8-bf07-44fedd675ddb</ExtensionID>
    <PolicyID>54df6eb5-ca9d-54f2-9ee0-1e0a7ecb76dd</PolicyID>
    <BaseOff>false</BaseOff>
  </Extension_Policy>
<Extension_Parameter>
    <ExtensionID>6789557f-1063-53f8-bf07-44fedd675ddb</ExtensionID>
    <ParameterID>896fa3f7-1807-5335-9fe3-9c1c271c89b1</ParameterID>
    <BaseOff>true</BaseOff>
  </Extension_Parameter>
<Extension_Function>
    <ExtensionID>eb691d92-ae66-5483-8d23-62675795923b</ExtensionID>
    <FunctionID>aad0de18-62d7-5e30-8b89-a4a87c19b4f8</FunctionID>
    <BaseOff>false</BaseOff>
  </Extension_Function>
<Extension_Policy>
    <ExtensionID>6789557f-1063-53f8-bf07-44fedd675ddb</ExtensionID>
    <PolicyID>6eb554df-ca9d-54f2-9ee0-1e0a7ecb76dd</PolicyID>
    <BaseOff>false</BaseOff>
  </Extension_Policy>
<IndirectTax>
  <ID>e46e7f2a-6657-5928-8b0d-056b15d33c77</ID>
  <NameITT>$tco_t_vat</NameITT>
  <CoicopCode>011</CoicopCode>
  <CoicopVersion>2003</CoicopVersion>
  <YearValues>2017|18%°2018|0.2</YearValues>
</IndirectTax>
<IndirectTax>
  <ID>02a014da-8f0d-5aed-ac59-62bfddbd9187</ID>
  <NameITT>$tco_t_vat</NameITT>
  <CoicopCode>012</CoicopCode>
  <CoicopVersion>2003</CoicopVersion>
  <YearValues>2017|0.05°2018|0.07</YearValues>
</IndirectTax>
<ExternalStatistic>
  <ID>09fd53e8-404a-5dfc-9808-ea0c4fcb33e5</ID>
  <Reference>bch</Reference>
  <Description>bch</Description>
  <YearValues>2017|10|2|Household°2018|30|4|Household</YearValues>
  <TableName>Aggregates</TableName>
</ExternalStatistic>
<ExternalStatistic>
  <ID>3680634b-0141-5b58-9686-c87e0fa05400</ID>
  <Reference>gini</Reference>
  <Description>gini</Description>
  <YearValues>2017|0.4°2018|0.42</YearValues>
  <TableName>Distributional</TableName>
</ExternalStatistic>
</CountryConfig>