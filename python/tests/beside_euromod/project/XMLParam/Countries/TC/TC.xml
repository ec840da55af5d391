<CountryConfig xmlns="http://euromod.com/CountryConfig.xsd">
  <Country>
    <ID>1327E71C-908B-51DF-86DC-CF3F02F70ACB</ID>
    <Name>TC</Name>
    <ShortName>TC</ShortName>
    <System>
      <ID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</ID>
      <Name>TC_2018</Name>
      <CountryID>1327E71C-908B-51DF-86DC-CF3F02F70ACB</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>1</ExchangeRateEuro>
      <HeadDefInc>ils_origy</HeadDefInc>
      <Private>no</Private>
      <Order>20</Order>
      <Year>2018</Year>
      <Policy>
        <ID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>definitions_tc</Name>
        <Type>def</Type>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>F4D1D025-8112-51F5-A90E-08FE425CCB29</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>Uprate</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>78793467-670B-54F7-B0A7-5E53A459108C</ID> <FunctionID>F4D1D025-8112-51F5-A90E-08FE425CCB29</FunctionID> <Name>Dataset</Name> <Value><![CDATA[tc_*]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>1F91E50B-2645-5337-A9C8-351A80CA9D89</ID> <FunctionID>F4D1D025-8112-51F5-A90E-08FE425CCB29</FunctionID> <Name>Def_Factor</Name> <Value><![CDATA[$f_CPI]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>E83507CF-07B2-5042-AABE-BF165157F5D5</ID> <FunctionID>F4D1D025-8112-51F5-A90E-08FE425CCB29</FunctionID> <Name>WarnIfNoFactor</Name> <Value><![CDATA[no]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>6E7A03D2-4EFF-5538-8328-BBBEA0492C96</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>DefConst</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>0AAF7061-02EA-52DD-9B6D-547C23C42F6E</ID> <FunctionID>6E7A03D2-4EFF-5538-8328-BBBEA0492C96</FunctionID> <Name>$Plain</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>E0E5CC90-9B68-5C44-BDB4-9A3E7EE1B91E</ID> <FunctionID>6E7A03D2-4EFF-5538-8328-BBBEA0492C96</FunctionID> <Name>$grouped</Name> <Value><![CDATA[10]]></Value> <Order>2</Order> <Group>2</Group> </Parameter>
          <Parameter> <ID>DA96B2FF-FD92-5971-B50A-BEC07821AD51</ID> <FunctionID>6E7A03D2-4EFF-5538-8328-BBBEA0492C96</FunctionID> <Name>$twice</Name> <Value><![CDATA[100]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>4F5EC855-EAC7-57DA-830D-0E1174A643C9</ID> <FunctionID>6E7A03D2-4EFF-5538-8328-BBBEA0492C96</FunctionID> <Name>$cond</Name> <Value><![CDATA[1000]]></Value> <Order>4</Order> <Group>3</Group> </Parameter>
          <Parameter> <ID>9CF125F7-77E1-5C94-9E59-34F0A1A1B80B</ID> <FunctionID>6E7A03D2-4EFF-5538-8328-BBBEA0492C96</FunctionID> <Name>Condition</Name> <Value><![CDATA[{dag > 30}]]></Value> <Order>5</Order> <Group>3</Group> </Parameter>
        </Function>
        <Function>
          <ID>2E6128F2-D9BC-5390-BE6C-CFF2F64D029F</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>DefConst</Name>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter> <ID>3FCE62AB-045C-5EB2-9A36-027DF090B6C4</ID> <FunctionID>2E6128F2-D9BC-5390-BE6C-CFF2F64D029F</FunctionID> <Name>$twice</Name> <Value><![CDATA[200]]></Value> <Order>1</Order> <Group>4</Group> </Parameter>
          <Parameter> <ID>060F7678-CD89-5A07-9F10-B8EBD6DB4E38</ID> <FunctionID>2E6128F2-D9BC-5390-BE6C-CFF2F64D029F</FunctionID> <Name>$derived</Name> <Value><![CDATA[2 * $Plain]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>788D5615-6F53-516C-B7AD-8A10759BE1DC</ID> <FunctionID>2E6128F2-D9BC-5390-BE6C-CFF2F64D029F</FunctionID> <Name>$na</Name> <Value><![CDATA[n/a]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>BF9388F1-B4F6-5DE6-A42E-8B5C060A36B5</ID> <FunctionID>2E6128F2-D9BC-5390-BE6C-CFF2F64D029F</FunctionID> <Name>$padded</Name> <Value><![CDATA[4]]></Value> <Order>4</Order> <Group>07</Group> </Parameter>
        </Function>
        <Function>
          <ID>A3F7896F-1807-5335-9FE3-9C1C271C89B1</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>DefConst</Name>
          <Order>4</Order>
          <Switch>on</Switch>
          <Parameter> <ID>826F10BD-8A39-56F1-8070-CC98E240AEC3</ID> <FunctionID>A3F7896F-1807-5335-9FE3-9C1C271C89B1</FunctionID> <Name>$changed</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>7C9B7B43-E684-56B6-8D91-F47377A1CFCD</ID> <FunctionID>A3F7896F-1807-5335-9FE3-9C1C271C89B1</FunctionID> <Name>$Mixed</Name> <Value><![CDATA[1000]]></Value> <Order>2</Order> </Parameter>
        </Function>
        <Function>
          <ID>DE18AAD0-62D7-5E30-8B89-A4A87C19B4F8</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>DefConst</Name>
          <Order>5</Order>
          <Switch>on</Switch>
          <Parameter> <ID>8DF6786B-8BCA-5ABD-A288-3C1A852CF8DF</ID> <FunctionID>DE18AAD0-62D7-5E30-8B89-A4A87C19B4F8</FunctionID> <Name>$mixed</Name> <Value><![CDATA[2000]]></Value> <Order>1</Order> </Parameter>
        </Function>
        <Function>
          <ID>AA38A66F-7C82-5B40-8BB7-0DB42F2D55D5</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>ChangeParam</Name>
          <Order>6</Order>
          <Switch>on</Switch>
          <Parameter> <ID>9AF0B816-F78F-5416-9476-CB203E3928D1</ID> <FunctionID>AA38A66F-7C82-5B40-8BB7-0DB42F2D55D5</FunctionID> <Name>Param_Id</Name> <Value><![CDATA[826F10BD-8A39-56F1-8070-CC98E240AEC3]]></Value> <Order>1</Order> <Group>1</Group> </Parameter>
          <Parameter> <ID>54DF6EB5-CA9D-54F2-9EE0-1E0A7ECB76DD</ID> <FunctionID>AA38A66F-7C82-5B40-8BB7-0DB42F2D55D5</FunctionID> <Name>Param_NewVal</Name> <Value><![CDATA[2]]></Value> <Order>2</Order> <Group>1</Group> </Parameter>
        </Function>
        <Function>
          <ID>46FDE8A1-FCBA-5E5E-9C53-FC9F6D142A49</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>DefVar</Name>
          <Order>7</Order>
          <Switch>on</Switch>
          <Parameter> <ID>483D3B6E-859F-547D-BD70-53F75B51385F</ID> <FunctionID>46FDE8A1-FCBA-5E5E-9C53-FC9F6D142A49</FunctionID> <Name>$var</Name> <Value><![CDATA[8]]></Value> <Order>1</Order> <Group>1</Group> </Parameter>
        </Function>
        <Function>
          <ID>EAC79566-3142-5951-A87D-D0728E59DC7F</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>SetDefault</Name>
          <Order>8</Order>
          <Switch>on</Switch>
          <Parameter> <ID>F445915F-AB45-5E87-B12B-880393DCEFE2</ID> <FunctionID>EAC79566-3142-5951-A87D-D0728E59DC7F</FunctionID> <Name>Dataset</Name> <Value><![CDATA[tc_*]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>C53B58C6-6299-58B1-BB7A-258B49F75F22</ID> <FunctionID>EAC79566-3142-5951-A87D-D0728E59DC7F</FunctionID> <Name>dec</Name> <Value><![CDATA[0]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>B7133B74-1219-5CFF-A40D-B32A24D313F3</ID> <FunctionID>EAC79566-3142-5951-A87D-D0728E59DC7F</FunctionID> <Name>dms</Name> <Value><![CDATA[0]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>21D2A1B0-7A9C-59B1-B98A-F6EBE34CDB03</ID> <FunctionID>EAC79566-3142-5951-A87D-D0728E59DC7F</FunctionID> <Name>les</Name> <Value><![CDATA[0]]></Value> <Order>4</Order> </Parameter>
          <Parameter> <ID>49ECFC93-F6A9-5F8A-AF51-6589B38EB8AF</ID> <FunctionID>EAC79566-3142-5951-A87D-D0728E59DC7F</FunctionID> <Name>loc</Name> <Value><![CDATA[0]]></Value> <Order>5</Order> </Parameter>
        </Function>
        <Function>
          <ID>BF19EFBB-78D9-58A8-8E48-E314E22656AB</ID>
          <PolicyID>E63AA96B-504B-5209-8CDF-924E4A5D2C68</PolicyID>
          <Name>DefTu</Name>
          <Order>9</Order>
          <Switch>on</Switch>
          <Parameter> <ID>67229DEE-E0F1-5FAF-B2C4-D57AED3B2D86</ID> <FunctionID>BF19EFBB-78D9-58A8-8E48-E314E22656AB</FunctionID> <Name>Name</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>4ADE1CC4-2A8B-5438-AEF8-414438CCE93E</ID> <FunctionID>BF19EFBB-78D9-58A8-8E48-E314E22656AB</FunctionID> <Name>Type</Name> <Value><![CDATA[IND]]></Value> <Order>2</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>tax_tc</Name>
        <Type>def</Type>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>7847DB3A-48E8-50FE-B48B-0D252D5192C1</ID>
          <PolicyID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</PolicyID>
          <Name>ArithOp</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>CD3167E6-B2A9-5A4D-B1CD-4BF70537CD7C</ID> <FunctionID>7847DB3A-48E8-50FE-B48B-0D252D5192C1</FunctionID> <Name>Formula</Name> <Value><![CDATA[$Plain + $grouped + $twice + $cond + $derived + $padded]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>40F384AF-9D4D-50D5-812C-28920A30E42B</ID> <FunctionID>7847DB3A-48E8-50FE-B48B-0D252D5192C1</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[a_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>FC3BF878-A5E8-55DE-A510-F52E2AA05900</ID> <FunctionID>7847DB3A-48E8-50FE-B48B-0D252D5192C1</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>A1BEC632-0A5D-51E7-A6A9-DAF5D6373DE6</ID>
          <PolicyID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</PolicyID>
          <Name>ArithOp</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>B4C208A0-4CA7-5EBD-9A3F-E1417025D19B</ID> <FunctionID>A1BEC632-0A5D-51E7-A6A9-DAF5D6373DE6</FunctionID> <Name>Formula</Name> <Value><![CDATA[$tco_t_VAT_011 + 10 * $tco_t_VAT_011_2016 + 100 * $tco_t_VAT_012 + 1000 * $tco_t_VAT_014]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>5D61E804-BC90-516B-B2C4-0E8A10295553</ID> <FunctionID>A1BEC632-0A5D-51E7-A6A9-DAF5D6373DE6</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[b_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>F0DAD172-6924-5BA8-A0A0-2F70528B2EBA</ID> <FunctionID>A1BEC632-0A5D-51E7-A6A9-DAF5D6373DE6</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>19A18706-D128-5ABD-BA4F-F7810177932F</ID>
          <PolicyID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</PolicyID>
          <Name>ArithOp</Name>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter> <ID>EE15A382-559B-5DA1-8005-2E66B2339843</ID> <FunctionID>19A18706-D128-5ABD-BA4F-F7810177932F</FunctionID> <Name>Formula</Name> <Value><![CDATA[$var]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>EC46FB07-40B4-54F2-B64D-74B8AECC5B21</ID> <FunctionID>19A18706-D128-5ABD-BA4F-F7810177932F</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[c_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>372B27A6-14A2-529C-B952-A5D4E19C6298</ID> <FunctionID>19A18706-D128-5ABD-BA4F-F7810177932F</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>60315247-086C-585B-8376-9DD53993EB05</ID>
          <PolicyID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</PolicyID>
          <Name>ArithOp</Name>
          <Order>4</Order>
          <Switch>on</Switch>
          <Parameter> <ID>0D4FFDD4-7C70-53C3-A27B-8AB8789A716A</ID> <FunctionID>60315247-086C-585B-8376-9DD53993EB05</FunctionID> <Name>Formula</Name> <Value><![CDATA[$f_b + dec]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>22C0E8F6-F824-55AA-ABFE-6D75A539A130</ID> <FunctionID>60315247-086C-585B-8376-9DD53993EB05</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[d_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>AA85049D-E48E-567C-9355-7003D66E436E</ID> <FunctionID>60315247-086C-585B-8376-9DD53993EB05</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>73E86BA4-44E8-5A89-B3ED-1511682BAD7C</ID>
          <PolicyID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</PolicyID>
          <Name>ArithOp</Name>
          <Order>5</Order>
          <Switch>on</Switch>
          <Parameter> <ID>5A6761D6-B26D-5CBC-B04B-9BABC43F1897</ID> <FunctionID>73E86BA4-44E8-5A89-B3ED-1511682BAD7C</FunctionID> <Name>Formula</Name> <Value><![CDATA[$tco_t_VAT_011_2018 + 10 * $tco_t_VAT_011_c2003 + 100 * $tco_t_VAT_012_c2018 + 1000 * $tco_t_VAT_011_c2003_2018]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>CA8500E8-29FF-5341-8E66-1B867CE47283</ID> <FunctionID>73E86BA4-44E8-5A89-B3ED-1511682BAD7C</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[e_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>C730328B-1418-5656-9368-1B4A53E788CF</ID> <FunctionID>73E86BA4-44E8-5A89-B3ED-1511682BAD7C</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>3F7DEF0C-4E70-5AFB-A452-7340ADA7D906</ID>
          <PolicyID>7C726A1D-D719-5BAD-B174-AA377FFD5B24</PolicyID>
          <Name>ArithOp</Name>
          <Order>6</Order>
          <Switch>on</Switch>
          <Parameter> <ID>21F0E527-BAE0-5A0A-95F2-086B708FB76E</ID> <FunctionID>3F7DEF0C-4E70-5AFB-A452-7340ADA7D906</FunctionID> <Name>Formula</Name> <Value><![CDATA[$ExtStat_amount_bch + $changed + $Mixed]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>6FA5F5DE-943E-54E8-B9F5-91415FFF8DEB</ID> <FunctionID>3F7DEF0C-4E70-5AFB-A452-7340ADA7D906</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[f_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>2473FCCA-9FB1-5365-9538-E46CCA8BD534</ID> <FunctionID>3F7DEF0C-4E70-5AFB-A452-7340ADA7D906</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>C9392DF6-4E5E-528F-9FC5-488E2D221FB2</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>added_tc</Name>
        <Type>def</Type>
        <Order>3</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>5F759184-57A8-5F4B-A488-65E10458BFEF</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>removed_tc</Name>
        <Type>def</Type>
        <Order>4</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>6A6EAB25-6931-5714-B57F-3B21D85A28F8</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>either_tc</Name>
        <Type>def</Type>
        <Order>5</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>09D2C1C0-3A8D-5D9C-88EA-99C04C644935</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>contested_tc</Name>
        <Type>def</Type>
        <Order>6</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>045ECEF3-63B0-5E49-98F6-08A5687C42BB</ID>
        <SystemID>82315B64-AB63-5AA9-BF51-3C8E0983B03B</SystemID>
        <Name>output_tc</Name>
        <Type>def</Type>
        <Order>7</Order>
        <Switch>on</Switch>
        <Function>
          <ID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</ID>
          <PolicyID>045ECEF3-63B0-5E49-98F6-08A5687C42BB</PolicyID>
          <Name>DefOutput</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>CB0C991C-713D-5917-985B-06AD11253A50</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>File</Name> <Value><![CDATA[TC_2018_std]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>15036347-8284-5A01-B1EF-44F58AA1B8BB</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[idperson]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>9A6C68B0-F9AD-50C1-974C-2B2DE0A4739A</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[yem]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>7D94A03E-60F9-5FCA-AF4A-0D3DB89E26C5</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[a_s]]></Value> <Order>4</Order> </Parameter>
          <Parameter> <ID>685C3099-908B-52DB-A16C-E03965621406</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[b_s]]></Value> <Order>5</Order> </Parameter>
          <Parameter> <ID>4C7BCA86-6A79-5C10-B922-8ACFE1D4A64F</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[c_s]]></Value> <Order>6</Order> </Parameter>
          <Parameter> <ID>5E67BBBE-0920-5C7C-83B6-D81425720E4B</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[d_s]]></Value> <Order>7</Order> </Parameter>
          <Parameter> <ID>77618A3B-51EC-52C5-AA49-7FBCD0C583BA</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[e_s]]></Value> <Order>8</Order> </Parameter>
          <Parameter> <ID>652C1336-8742-52AE-85E7-8D04863408B6</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>Var</Name> <Value><![CDATA[f_s]]></Value> <Order>9</Order> </Parameter>
          <Parameter> <ID>5BBD8CC0-B29F-5588-A902-ED546F238EE5</ID> <FunctionID>7670E23C-45C8-55E6-9608-117BC0BA8F3E</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>10</Order> </Parameter>
        </Function>
      </Policy>
    </System>
    <System>
      <ID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</ID>
      <Name>TC_first</Name>
      <CountryID>8e8ed28a-9223-5aea-8c1a-ab19edfbd593</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>1</ExchangeRateEuro>
      <HeadDefInc>ils_origy</HeadDefInc>
      <Private>no</Private>
      <Order>10</Order>
      <Year>2018</Year>
      <Policy>
        <ID>c80c717d-2012-585c-a83d-425613cdd149</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>definitions_tc</Name>
        <Type>def</Type>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>f9cc9515-4636-5c86-921e-06a3e47299eb</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>Uprate</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>0d4ce7f1-33e8-59db-b660-74f17bd94fd9</ID> <FunctionID>f9cc9515-4636-5c86-921e-06a3e47299eb</FunctionID> <Name>Dataset</Name> <Value><![CDATA[tc_*]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>5150bbb3-4956-5abb-bf5b-db96c95f1224</ID> <FunctionID>f9cc9515-4636-5c86-921e-06a3e47299eb</FunctionID> <Name>Def_Factor</Name> <Value><![CDATA[$f_CPI]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>6133f28a-9b50-5d52-a0d4-afd63917c820</ID> <FunctionID>f9cc9515-4636-5c86-921e-06a3e47299eb</FunctionID> <Name>WarnIfNoFactor</Name> <Value><![CDATA[no]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>1bd7c622-8990-5421-acf2-c0a79d16df97</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>DefConst</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>707bc6a9-dbd0-5700-9121-22727a1118eb</ID> <FunctionID>1bd7c622-8990-5421-acf2-c0a79d16df97</FunctionID> <Name>$Plain</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>32a43eef-6508-5f10-b250-a9327c0c0006</ID> <FunctionID>1bd7c622-8990-5421-acf2-c0a79d16df97</FunctionID> <Name>$grouped</Name> <Value><![CDATA[10]]></Value> <Order>2</Order> <Group>2</Group> </Parameter>
          <Parameter> <ID>d6cd8b73-e045-5a4c-8b85-b6fb70a1d052</ID> <FunctionID>1bd7c622-8990-5421-acf2-c0a79d16df97</FunctionID> <Name>$twice</Name> <Value><![CDATA[100]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>a2ae2def-ea2e-5af1-a4be-476ab74523df</ID> <FunctionID>1bd7c622-8990-5421-acf2-c0a79d16df97</FunctionID> <Name>$cond</Name> <Value><![CDATA[1000]]></Value> <Order>4</Order> <Group>3</Group> </Parameter>
          <Parameter> <ID>61ab2d7e-532c-580c-8ef7-faeb15b9080f</ID> <FunctionID>1bd7c622-8990-5421-acf2-c0a79d16df97</FunctionID> <Name>Condition</Name> <Value><![CDATA[{dag > 30}]]></Value> <Order>5</Order> <Group>3</Group> </Parameter>
        </Function>
        <Function>
          <ID>46b2fcac-0a63-5167-b380-8f77f05f803c</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>DefConst</Name>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter> <ID>ec6e27d6-e751-5bb9-8874-0a0355a5d269</ID> <FunctionID>46b2fcac-0a63-5167-b380-8f77f05f803c</FunctionID> <Name>$twice</Name> <Value><![CDATA[200]]></Value> <Order>1</Order> <Group>4</Group> </Parameter>
          <Parameter> <ID>548f8136-026a-5a53-8725-2e41296320ef</ID> <FunctionID>46b2fcac-0a63-5167-b380-8f77f05f803c</FunctionID> <Name>$derived</Name> <Value><![CDATA[2 * $Plain]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>821b0fd2-7024-5751-b87a-43ea45305f07</ID> <FunctionID>46b2fcac-0a63-5167-b380-8f77f05f803c</FunctionID> <Name>$na</Name> <Value><![CDATA[n/a]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>f5760894-6763-5bab-8ca6-019955f240a0</ID> <FunctionID>46b2fcac-0a63-5167-b380-8f77f05f803c</FunctionID> <Name>$padded</Name> <Value><![CDATA[4]]></Value> <Order>4</Order> <Group>07</Group> </Parameter>
        </Function>
        <Function>
          <ID>908fa7ad-cc3f-5d11-b121-8fe20dce5249</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>DefConst</Name>
          <Order>4</Order>
          <Switch>on</Switch>
          <Parameter> <ID>0e4d2e01-81aa-5782-a07c-42afc5296949</ID> <FunctionID>908fa7ad-cc3f-5d11-b121-8fe20dce5249</FunctionID> <Name>$changed</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>9b6dfa44-d551-55cd-b120-269439fa836d</ID> <FunctionID>908fa7ad-cc3f-5d11-b121-8fe20dce5249</FunctionID> <Name>$Mixed</Name> <Value><![CDATA[1000]]></Value> <Order>2</Order> </Parameter>
        </Function>
        <Function>
          <ID>4b2d501a-fadc-5cab-89e3-e6b74a440910</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>DefConst</Name>
          <Order>5</Order>
          <Switch>on</Switch>
          <Parameter> <ID>9daa3b26-f627-56f1-8a65-9d8fba689757</ID> <FunctionID>4b2d501a-fadc-5cab-89e3-e6b74a440910</FunctionID> <Name>$mixed</Name> <Value><![CDATA[2000]]></Value> <Order>1</Order> </Parameter>
        </Function>
        <Function>
          <ID>730c733f-26d5-5432-b620-093abb5af294</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>ChangeParam</Name>
          <Order>6</Order>
          <Switch>on</Switch>
          <Parameter> <ID>f43fa5e3-1d6c-5598-a7d3-c37e65019dcc</ID> <FunctionID>730c733f-26d5-5432-b620-093abb5af294</FunctionID> <Name>Param_Id</Name> <Value><![CDATA[0e4d2e01-81aa-5782-a07c-42afc5296949]]></Value> <Order>1</Order> <Group>1</Group> </Parameter>
          <Parameter> <ID>222d9c75-9547-5a5b-9be9-c8223f630773</ID> <FunctionID>730c733f-26d5-5432-b620-093abb5af294</FunctionID> <Name>Param_NewVal</Name> <Value><![CDATA[2]]></Value> <Order>2</Order> <Group>1</Group> </Parameter>
        </Function>
        <Function>
          <ID>536879de-cbb3-5733-9ddf-20caea6e5755</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>DefVar</Name>
          <Order>7</Order>
          <Switch>on</Switch>
          <Parameter> <ID>01dc2942-b1fe-52de-b0c1-cce723eb000e</ID> <FunctionID>536879de-cbb3-5733-9ddf-20caea6e5755</FunctionID> <Name>$var</Name> <Value><![CDATA[8]]></Value> <Order>1</Order> <Group>1</Group> </Parameter>
        </Function>
        <Function>
          <ID>1cba57ae-b950-5325-9d8c-694fa137cd86</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>SetDefault</Name>
          <Order>8</Order>
          <Switch>on</Switch>
          <Parameter> <ID>34251e4a-f771-56c2-927d-71ff21ed26a9</ID> <FunctionID>1cba57ae-b950-5325-9d8c-694fa137cd86</FunctionID> <Name>Dataset</Name> <Value><![CDATA[tc_*]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>8033359d-cb5f-5e2e-9f99-bcd4716e0ded</ID> <FunctionID>1cba57ae-b950-5325-9d8c-694fa137cd86</FunctionID> <Name>dec</Name> <Value><![CDATA[0]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>ed13911a-64c3-534a-a0ae-7f95b8e4b734</ID> <FunctionID>1cba57ae-b950-5325-9d8c-694fa137cd86</FunctionID> <Name>dms</Name> <Value><![CDATA[0]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>56163bd4-2b88-58f1-b099-f4c95a53e769</ID> <FunctionID>1cba57ae-b950-5325-9d8c-694fa137cd86</FunctionID> <Name>les</Name> <Value><![CDATA[0]]></Value> <Order>4</Order> </Parameter>
          <Parameter> <ID>c118c695-809d-5871-a2a8-9c06bca99bb0</ID> <FunctionID>1cba57ae-b950-5325-9d8c-694fa137cd86</FunctionID> <Name>loc</Name> <Value><![CDATA[0]]></Value> <Order>5</Order> </Parameter>
        </Function>
        <Function>
          <ID>b4539993-d683-522a-8f60-807894032988</ID>
          <PolicyID>c80c717d-2012-585c-a83d-425613cdd149</PolicyID>
          <Name>DefTu</Name>
          <Order>9</Order>
          <Switch>on</Switch>
          <Parameter> <ID>5d109c68-6c34-5278-9b1f-e4518eefda29</ID> <FunctionID>b4539993-d683-522a-8f60-807894032988</FunctionID> <Name>Name</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>86045893-e22a-55df-9581-43dfa7356b6f</ID> <FunctionID>b4539993-d683-522a-8f60-807894032988</FunctionID> <Name>Type</Name> <Value><![CDATA[IND]]></Value> <Order>2</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>ced3f53e-4654-5884-a646-accba47fd46b</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>tax_tc</Name>
        <Type>def</Type>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>96cf2b58-9e87-5e4c-b1dd-8a516f2d74be</ID>
          <PolicyID>ced3f53e-4654-5884-a646-accba47fd46b</PolicyID>
          <Name>ArithOp</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>71ccafd7-15c5-55f0-8c92-8769d6dbaa44</ID> <FunctionID>96cf2b58-9e87-5e4c-b1dd-8a516f2d74be</FunctionID> <Name>Formula</Name> <Value><![CDATA[$Plain + $grouped + $twice + $cond + $derived + $padded]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>98880eba-b128-5f49-9bdb-fb8016105983</ID> <FunctionID>96cf2b58-9e87-5e4c-b1dd-8a516f2d74be</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[a_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>5de40434-f1e0-5bc9-b26f-ed8acf6ae656</ID> <FunctionID>96cf2b58-9e87-5e4c-b1dd-8a516f2d74be</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>d3a36ab5-ae37-56fc-899d-6ec455a09555</ID>
          <PolicyID>ced3f53e-4654-5884-a646-accba47fd46b</PolicyID>
          <Name>ArithOp</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>2f23bb61-1f18-50cf-b099-9230f89ae8e1</ID> <FunctionID>d3a36ab5-ae37-56fc-899d-6ec455a09555</FunctionID> <Name>Formula</Name> <Value><![CDATA[$tco_t_VAT_011 + 10 * $tco_t_VAT_011_2016 + 100 * $tco_t_VAT_012 + 1000 * $tco_t_VAT_014]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>14a240be-51c9-5c0a-a783-72f02f5bb57d</ID> <FunctionID>d3a36ab5-ae37-56fc-899d-6ec455a09555</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[b_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>b434cc40-dadd-59f2-bc37-2e1b8ef5140c</ID> <FunctionID>d3a36ab5-ae37-56fc-899d-6ec455a09555</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>9a95d8aa-547c-5179-b2c7-b12e310aa310</ID>
          <PolicyID>ced3f53e-4654-5884-a646-accba47fd46b</PolicyID>
          <Name>ArithOp</Name>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter> <ID>9b8d30be-8dc1-595d-ae05-9b577cd67df8</ID> <FunctionID>9a95d8aa-547c-5179-b2c7-b12e310aa310</FunctionID> <Name>Formula</Name> <Value><![CDATA[$var]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>58213c47-e708-5f4d-9bf5-683bc0b5274f</ID> <FunctionID>9a95d8aa-547c-5179-b2c7-b12e310aa310</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[c_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>f379f417-7b05-5c53-a98a-0b8a0a5dacb0</ID> <FunctionID>9a95d8aa-547c-5179-b2c7-b12e310aa310</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>f4db9d70-9cbe-5b98-94d0-15ab2ba9d5b6</ID>
          <PolicyID>ced3f53e-4654-5884-a646-accba47fd46b</PolicyID>
          <Name>ArithOp</Name>
          <Order>4</Order>
          <Switch>on</Switch>
          <Parameter> <ID>2b608153-cb14-54e9-a48d-187f35e427e3</ID> <FunctionID>f4db9d70-9cbe-5b98-94d0-15ab2ba9d5b6</FunctionID> <Name>Formula</Name> <Value><![CDATA[$f_b + dec]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>ab7d35b2-fa2e-5a4e-8ad6-7ad8c54689c9</ID> <FunctionID>f4db9d70-9cbe-5b98-94d0-15ab2ba9d5b6</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[d_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>a9f8e13e-4261-58f9-a911-002185d7dea2</ID> <FunctionID>f4db9d70-9cbe-5b98-94d0-15ab2ba9d5b6</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>93d77325-f5b6-56ce-94bb-cb5add861c23</ID>
          <PolicyID>ced3f53e-4654-5884-a646-accba47fd46b</PolicyID>
          <Name>ArithOp</Name>
          <Order>5</Order>
          <Switch>on</Switch>
          <Parameter> <ID>a4e418a3-9671-52e3-bc45-8ab497cc4031</ID> <FunctionID>93d77325-f5b6-56ce-94bb-cb5add861c23</FunctionID> <Name>Formula</Name> <Value><![CDATA[$tco_t_VAT_011_2018 + 10 * $tco_t_VAT_011_c2003 + 100 * $tco_t_VAT_012_c2018 + 1000 * $tco_t_VAT_011_c2003_2018]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>ee26cbf7-3d70-5327-87e3-01a31c770e3f</ID> <FunctionID>93d77325-f5b6-56ce-94bb-cb5add861c23</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[e_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>8a5b7c3f-8645-52f7-8d98-87e420fa5c0a</ID> <FunctionID>93d77325-f5b6-56ce-94bb-cb5add861c23</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>9cc60fc1-c612-5567-954e-12dd1e9e8c39</ID>
          <PolicyID>ced3f53e-4654-5884-a646-accba47fd46b</PolicyID>
          <Name>ArithOp</Name>
          <Order>6</Order>
          <Switch>on</Switch>
          <Parameter> <ID>b198c6dd-5fb6-522e-925e-9b4d556ad7e4</ID> <FunctionID>9cc60fc1-c612-5567-954e-12dd1e9e8c39</FunctionID> <Name>Formula</Name> <Value><![CDATA[$ExtStat_amount_bch + $changed + $Mixed]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>ddbd92fe-a3fd-53ee-a2f2-97bd060937b3</ID> <FunctionID>9cc60fc1-c612-5567-954e-12dd1e9e8c39</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[f_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>b1f2156b-73b2-586e-afc4-5151a03749ba</ID> <FunctionID>9cc60fc1-c612-5567-954e-12dd1e9e8c39</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>e38cceb8-0670-58f0-a379-15a57ab970f2</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>added_tc</Name>
        <Type>def</Type>
        <Order>3</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>68c9183b-7a5a-5dc0-98db-b78afaad2650</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>removed_tc</Name>
        <Type>def</Type>
        <Order>4</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>3ff0fb35-379d-5aad-8dea-e3e6964bc8c1</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>either_tc</Name>
        <Type>def</Type>
        <Order>5</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>421188bc-daec-5ab9-9269-f4133aa26401</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>contested_tc</Name>
        <Type>def</Type>
        <Order>6</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>95d98b7a-9b3c-54d3-b7a5-aec985c9ad36</ID>
        <SystemID>3339c7f8-ca50-598f-a5c5-c793d6c7f1cf</SystemID>
        <Name>output_tc</Name>
        <Type>def</Type>
        <Order>7</Order>
        <Switch>on</Switch>
        <Function>
          <ID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</ID>
          <PolicyID>95d98b7a-9b3c-54d3-b7a5-aec985c9ad36</PolicyID>
          <Name>DefOutput</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>eaddfaf4-3934-54e6-97e5-88582f15361a</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>File</Name> <Value><![CDATA[TC_first_std]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>ea40bca7-0aca-55e6-9540-c3f421a0e8b9</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[idperson]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>e326019c-99af-53b1-81b2-c356e8576ead</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[yem]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>d7a4dfe0-9272-5001-a9ee-d52cce0f2e76</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[a_s]]></Value> <Order>4</Order> </Parameter>
          <Parameter> <ID>8500039b-fab8-5b18-afd3-839753a8e401</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[b_s]]></Value> <Order>5</Order> </Parameter>
          <Parameter> <ID>3c8e8f02-1508-5ba2-bb96-fe6e81d7bb13</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[c_s]]></Value> <Order>6</Order> </Parameter>
          <Parameter> <ID>2a4ecaf7-d3d7-5c2a-b765-de26af0ff6a8</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[d_s]]></Value> <Order>7</Order> </Parameter>
          <Parameter> <ID>33b468c8-62c1-54c1-991b-20a92b24538d</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[e_s]]></Value> <Order>8</Order> </Parameter>
          <Parameter> <ID>ee181b10-4b61-5b3b-b591-86f35240f7d8</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>Var</Name> <Value><![CDATA[f_s]]></Value> <Order>9</Order> </Parameter>
          <Parameter> <ID>41a81df8-c72b-56af-8f30-ddd94c62bab4</ID> <FunctionID>71c007c6-2ed6-5f70-ba54-cb095160dcfc</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>10</Order> </Parameter>
        </Function>
      </Policy>
    </System>
    <System>
      <ID>fac04201-3b82-5857-80f1-0ecd41000163</ID>
      <Name>TC_last</Name>
      <CountryID>c3fe856a-829e-5cfa-8890-9f7dc48dcfcc</CountryID>
      <CurrencyOutput>national</CurrencyOutput>
      <CurrencyParam>national</CurrencyParam>
      <ExchangeRateEuro>1</ExchangeRateEuro>
      <HeadDefInc>ils_origy</HeadDefInc>
      <Private>no</Private>
      <Order>30</Order>
      <Year>2018</Year>
      <Policy>
        <ID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>definitions_tc</Name>
        <Type>def</Type>
        <Order>1</Order>
        <Switch>on</Switch>
        <Function>
          <ID>0a28b156-98a5-55ee-acce-014653e1553e</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>Uprate</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>4c317ab6-f9da-578b-a9b0-229439cc65a0</ID> <FunctionID>0a28b156-98a5-55ee-acce-014653e1553e</FunctionID> <Name>Dataset</Name> <Value><![CDATA[tc_*]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>feecab5c-8fdf-51e4-9d08-fc2bb0b237ab</ID> <FunctionID>0a28b156-98a5-55ee-acce-014653e1553e</FunctionID> <Name>Def_Factor</Name> <Value><![CDATA[$f_CPI]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>08fd7646-030d-5bf3-8e54-449787e3878d</ID> <FunctionID>0a28b156-98a5-55ee-acce-014653e1553e</FunctionID> <Name>WarnIfNoFactor</Name> <Value><![CDATA[no]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>a0f9a0dd-3452-58d0-ab55-bc4324b15927</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>DefConst</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>80c03bbe-75b5-5d40-ad89-2e1318b6eaf4</ID> <FunctionID>a0f9a0dd-3452-58d0-ab55-bc4324b15927</FunctionID> <Name>$Plain</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>70c2e832-7ec9-5e7d-b992-085d2a784cc0</ID> <FunctionID>a0f9a0dd-3452-58d0-ab55-bc4324b15927</FunctionID> <Name>$grouped</Name> <Value><![CDATA[10]]></Value> <Order>2</Order> <Group>2</Group> </Parameter>
          <Parameter> <ID>57e8bcdc-e42f-5624-a37a-706742b36d2e</ID> <FunctionID>a0f9a0dd-3452-58d0-ab55-bc4324b15927</FunctionID> <Name>$twice</Name> <Value><![CDATA[100]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>89b3a4f7-79b6-5070-99ab-a562bf761276</ID> <FunctionID>a0f9a0dd-3452-58d0-ab55-bc4324b15927</FunctionID> <Name>$cond</Name> <Value><![CDATA[1000]]></Value> <Order>4</Order> <Group>3</Group> </Parameter>
          <Parameter> <ID>cb8e156e-8634-5e4d-8662-faaa16fe078c</ID> <FunctionID>a0f9a0dd-3452-58d0-ab55-bc4324b15927</FunctionID> <Name>Condition</Name> <Value><![CDATA[{dag > 30}]]></Value> <Order>5</Order> <Group>3</Group> </Parameter>
        </Function>
        <Function>
          <ID>feb4d66c-6fee-5e88-8805-b38f7abb36da</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>DefConst</Name>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter> <ID>5c6af677-28aa-52db-9e6c-80e747d15350</ID> <FunctionID>feb4d66c-6fee-5e88-8805-b38f7abb36da</FunctionID> <Name>$twice</Name> <Value><![CDATA[200]]></Value> <Order>1</Order> <Group>4</Group> </Parameter>
          <Parameter> <ID>0aac37d4-ca2e-5136-bcc3-e47cf9768e30</ID> <FunctionID>feb4d66c-6fee-5e88-8805-b38f7abb36da</FunctionID> <Name>$derived</Name> <Value><![CDATA[2 * $Plain]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>6e664258-5606-5b44-84d6-3f9449ef742d</ID> <FunctionID>feb4d66c-6fee-5e88-8805-b38f7abb36da</FunctionID> <Name>$na</Name> <Value><![CDATA[n/a]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>836af163-cdd3-5f55-988b-f910e5ecb3e0</ID> <FunctionID>feb4d66c-6fee-5e88-8805-b38f7abb36da</FunctionID> <Name>$padded</Name> <Value><![CDATA[4]]></Value> <Order>4</Order> <Group>07</Group> </Parameter>
        </Function>
        <Function>
          <ID>665e5da5-3226-5ff5-bede-b3adeb7050dd</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>DefConst</Name>
          <Order>4</Order>
          <Switch>on</Switch>
          <Parameter> <ID>946ec200-9171-5d74-871a-47f273c33e54</ID> <FunctionID>665e5da5-3226-5ff5-bede-b3adeb7050dd</FunctionID> <Name>$changed</Name> <Value><![CDATA[1]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>34f31a73-91e5-5165-8cd8-4345a8012ca9</ID> <FunctionID>665e5da5-3226-5ff5-bede-b3adeb7050dd</FunctionID> <Name>$Mixed</Name> <Value><![CDATA[1000]]></Value> <Order>2</Order> </Parameter>
        </Function>
        <Function>
          <ID>bbcf6436-26e1-5d88-b4bc-389ed93e293f</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>DefConst</Name>
          <Order>5</Order>
          <Switch>on</Switch>
          <Parameter> <ID>96eb83de-bdc0-52f7-824c-2556bec441c6</ID> <FunctionID>bbcf6436-26e1-5d88-b4bc-389ed93e293f</FunctionID> <Name>$mixed</Name> <Value><![CDATA[2000]]></Value> <Order>1</Order> </Parameter>
        </Function>
        <Function>
          <ID>74c6df87-28f1-59a5-86fd-e5d2b0815bc1</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>ChangeParam</Name>
          <Order>6</Order>
          <Switch>on</Switch>
          <Parameter> <ID>8113f2ec-42d5-5262-b273-d9b064e274e2</ID> <FunctionID>74c6df87-28f1-59a5-86fd-e5d2b0815bc1</FunctionID> <Name>Param_Id</Name> <Value><![CDATA[946ec200-9171-5d74-871a-47f273c33e54]]></Value> <Order>1</Order> <Group>1</Group> </Parameter>
          <Parameter> <ID>d34b17b5-8d0e-5b6b-952e-b2a7532e44f0</ID> <FunctionID>74c6df87-28f1-59a5-86fd-e5d2b0815bc1</FunctionID> <Name>Param_NewVal</Name> <Value><![CDATA[2]]></Value> <Order>2</Order> <Group>1</Group> </Parameter>
        </Function>
        <Function>
          <ID>a7af5d2b-6b54-5006-a28c-c75a66addf59</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>DefVar</Name>
          <Order>7</Order>
          <Switch>on</Switch>
          <Parameter> <ID>9a85be86-0551-5cf2-86af-8a69d8f8464a</ID> <FunctionID>a7af5d2b-6b54-5006-a28c-c75a66addf59</FunctionID> <Name>$var</Name> <Value><![CDATA[8]]></Value> <Order>1</Order> <Group>1</Group> </Parameter>
        </Function>
        <Function>
          <ID>31fa34ef-2d15-56bf-b22c-8d1e566d755f</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>SetDefault</Name>
          <Order>8</Order>
          <Switch>on</Switch>
          <Parameter> <ID>1d61c2b9-c1d4-50e6-a6af-f87b51dbc2b5</ID> <FunctionID>31fa34ef-2d15-56bf-b22c-8d1e566d755f</FunctionID> <Name>Dataset</Name> <Value><![CDATA[tc_*]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>fef55dbf-84b6-5b09-9489-4b697fff92e0</ID> <FunctionID>31fa34ef-2d15-56bf-b22c-8d1e566d755f</FunctionID> <Name>dec</Name> <Value><![CDATA[0]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>167a104d-add2-5684-8b90-c88506316b54</ID> <FunctionID>31fa34ef-2d15-56bf-b22c-8d1e566d755f</FunctionID> <Name>dms</Name> <Value><![CDATA[0]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>1a7c3171-0115-5191-b797-1aa83fd54f85</ID> <FunctionID>31fa34ef-2d15-56bf-b22c-8d1e566d755f</FunctionID> <Name>les</Name> <Value><![CDATA[0]]></Value> <Order>4</Order> </Parameter>
          <Parameter> <ID>04c31de9-a246-5d6b-9e6f-1c5e66e724e2</ID> <FunctionID>31fa34ef-2d15-56bf-b22c-8d1e566d755f</FunctionID> <Name>loc</Name> <Value><![CDATA[0]]></Value> <Order>5</Order> </Parameter>
        </Function>
        <Function>
          <ID>fce249b5-3388-5368-9b9a-934134f2ddae</ID>
          <PolicyID>fbb24d29-d7c5-59b8-ab0b-3d5fdccc9263</PolicyID>
          <Name>DefTu</Name>
          <Order>9</Order>
          <Switch>on</Switch>
          <Parameter> <ID>849d8719-72b1-5c8b-b342-2b5c8fed57fb</ID> <FunctionID>fce249b5-3388-5368-9b9a-934134f2ddae</FunctionID> <Name>Name</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>e75036db-a5ce-54cb-8c9c-653d65a665a0</ID> <FunctionID>fce249b5-3388-5368-9b9a-934134f2ddae</FunctionID> <Name>Type</Name> <Value><![CDATA[IND]]></Value> <Order>2</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>tax_tc</Name>
        <Type>def</Type>
        <Order>2</Order>
        <Switch>on</Switch>
        <Function>
          <ID>52297954-2aba-56c9-833e-006e0628f8d0</ID>
          <PolicyID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</PolicyID>
          <Name>ArithOp</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>a1b49c28-7e55-5d05-8246-f2b330e69e6e</ID> <FunctionID>52297954-2aba-56c9-833e-006e0628f8d0</FunctionID> <Name>Formula</Name> <Value><![CDATA[$Plain + $grouped + $twice + $cond + $derived + $padded]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>509970f1-83c9-54a8-bfae-b06bf800a4de</ID> <FunctionID>52297954-2aba-56c9-833e-006e0628f8d0</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[a_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>8d3e1714-0b57-58fe-a004-0e1424e2d4ed</ID> <FunctionID>52297954-2aba-56c9-833e-006e0628f8d0</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>1dab73d4-23db-5b58-b8f0-d01ce0688fe8</ID>
          <PolicyID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</PolicyID>
          <Name>ArithOp</Name>
          <Order>2</Order>
          <Switch>on</Switch>
          <Parameter> <ID>ae4e8359-0244-5c2b-acd2-3341c376f60f</ID> <FunctionID>1dab73d4-23db-5b58-b8f0-d01ce0688fe8</FunctionID> <Name>Formula</Name> <Value><![CDATA[$tco_t_VAT_011 + 10 * $tco_t_VAT_011_2016 + 100 * $tco_t_VAT_012 + 1000 * $tco_t_VAT_014]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>35c67d42-4f89-53cc-b184-678699491527</ID> <FunctionID>1dab73d4-23db-5b58-b8f0-d01ce0688fe8</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[b_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>03c70e3a-1af3-5342-b9fc-9444003ee522</ID> <FunctionID>1dab73d4-23db-5b58-b8f0-d01ce0688fe8</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>4f10c02c-83ae-5950-bbba-fa1667a83b6d</ID>
          <PolicyID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</PolicyID>
          <Name>ArithOp</Name>
          <Order>3</Order>
          <Switch>on</Switch>
          <Parameter> <ID>ce435db2-c758-5792-bf52-5998bcbe9a6a</ID> <FunctionID>4f10c02c-83ae-5950-bbba-fa1667a83b6d</FunctionID> <Name>Formula</Name> <Value><![CDATA[$var]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>45300d11-9c88-5b90-9ce6-77950f0c1a3c</ID> <FunctionID>4f10c02c-83ae-5950-bbba-fa1667a83b6d</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[c_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>2105056c-cea6-55ef-ba3b-807aed759606</ID> <FunctionID>4f10c02c-83ae-5950-bbba-fa1667a83b6d</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>d1d927fd-7b26-5942-8be4-60fe15cc3794</ID>
          <PolicyID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</PolicyID>
          <Name>ArithOp</Name>
          <Order>4</Order>
          <Switch>on</Switch>
          <Parameter> <ID>e5e43203-8a39-5bf0-bc42-70397cef9cf2</ID> <FunctionID>d1d927fd-7b26-5942-8be4-60fe15cc3794</FunctionID> <Name>Formula</Name> <Value><![CDATA[$f_b + dec]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>c3764733-fe74-5d5e-8578-c7f4eb0307dc</ID> <FunctionID>d1d927fd-7b26-5942-8be4-60fe15cc3794</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[d_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>2f372620-3187-58b5-9022-a303c383039e</ID> <FunctionID>d1d927fd-7b26-5942-8be4-60fe15cc3794</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>03974a37-63fa-5416-9abe-d6d5770cf71a</ID>
          <PolicyID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</PolicyID>
          <Name>ArithOp</Name>
          <Order>5</Order>
          <Switch>on</Switch>
          <Parameter> <ID>20d03356-0b5b-5bcf-8a6c-a131129e418c</ID> <FunctionID>03974a37-63fa-5416-9abe-d6d5770cf71a</FunctionID> <Name>Formula</Name> <Value><![CDATA[$tco_t_VAT_011_2018 + 10 * $tco_t_VAT_011_c2003 + 100 * $tco_t_VAT_012_c2018 + 1000 * $tco_t_VAT_011_c2003_2018]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>97a8a37d-f5ca-55b2-ac8a-8958950745d6</ID> <FunctionID>03974a37-63fa-5416-9abe-d6d5770cf71a</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[e_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>17da4d88-eb88-5611-92dd-ddcc4c221b32</ID> <FunctionID>03974a37-63fa-5416-9abe-d6d5770cf71a</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
        <Function>
          <ID>3e705a69-f851-5795-8a7d-baa0a3db0541</ID>
          <PolicyID>7aa07fe9-35db-5c45-81c6-7ab4d09ad2fa</PolicyID>
          <Name>ArithOp</Name>
          <Order>6</Order>
          <Switch>on</Switch>
          <Parameter> <ID>af6a8ee2-e531-51df-8946-d20d9314da26</ID> <FunctionID>3e705a69-f851-5795-8a7d-baa0a3db0541</FunctionID> <Name>Formula</Name> <Value><![CDATA[$ExtStat_amount_bch + $changed + $Mixed]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>e645b93d-82bd-58e4-80d1-f76f47777067</ID> <FunctionID>3e705a69-f851-5795-8a7d-baa0a3db0541</FunctionID> <Name>Output_Var</Name> <Value><![CDATA[f_s]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>d69a2984-d372-5934-99ba-b35e74b4ebeb</ID> <FunctionID>3e705a69-f851-5795-8a7d-baa0a3db0541</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>3</Order> </Parameter>
        </Function>
      </Policy>
      <Policy>
        <ID>3acf052c-9dd4-5a9b-9923-18eb2efa6f03</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>added_tc</Name>
        <Type>def</Type>
        <Order>3</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>d214766a-48e0-5766-8099-3426fcd820ff</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>removed_tc</Name>
        <Type>def</Type>
        <Order>4</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>9619c5dc-3ccd-5754-b493-87551eebd532</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>either_tc</Name>
        <Type>def</Type>
        <Order>5</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>ce96b710-d523-5da6-a08f-6f9ad84f9920</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>contested_tc</Name>
        <Type>def</Type>
        <Order>6</Order>
        <Switch>on</Switch>
      </Policy>
      <Policy>
        <ID>29fb997a-e855-5ed1-aebc-3833bfb4ef4a</ID>
        <SystemID>fac04201-3b82-5857-80f1-0ecd41000163</SystemID>
        <Name>output_tc</Name>
        <Type>def</Type>
        <Order>7</Order>
        <Switch>on</Switch>
        <Function>
          <ID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</ID>
          <PolicyID>29fb997a-e855-5ed1-aebc-3833bfb4ef4a</PolicyID>
          <Name>DefOutput</Name>
          <Order>1</Order>
          <Switch>on</Switch>
          <Parameter> <ID>c9720fbe-317d-50d0-b70d-f21ed407341c</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>File</Name> <Value><![CDATA[TC_last_std]]></Value> <Order>1</Order> </Parameter>
          <Parameter> <ID>a5b0d7ca-dd3e-5c96-91b0-8c828d2500f7</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[idperson]]></Value> <Order>2</Order> </Parameter>
          <Parameter> <ID>6717b83e-ebc9-5904-880a-fae42b4701b5</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[yem]]></Value> <Order>3</Order> </Parameter>
          <Parameter> <ID>f034cea8-3c67-5eaf-998b-e8ed11dafbeb</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[a_s]]></Value> <Order>4</Order> </Parameter>
          <Parameter> <ID>480b8fe7-da62-5ffb-8979-3db523b64ce9</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[b_s]]></Value> <Order>5</Order> </Parameter>
          <Parameter> <ID>c6036706-f626-5006-af27-eb5504fa5f9d</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[c_s]]></Value> <Order>6</Order> </Parameter>
          <Parameter> <ID>375a395b-f9db-560e-ab01-888e64c70aec</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[d_s]]></Value> <Order>7</Order> </Parameter>
          <Parameter> <ID>32fb66fc-01dd-5c31-96ae-44ff5abdd1f3</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[e_s]]></Value> <Order>8</Order> </Parameter>
          <Parameter> <ID>ef0bd0e6-2a66-5b61-96b2-bce8050d259e</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>Var</Name> <Value><![CDATA[f_s]]></Value> <Order>9</Order> </Parameter>
          <Parameter> <ID>380d6291-b5b2-5c40-bf60-9d4bc7576b50</ID> <FunctionID>999d435f-87d0-5c71-8e4f-597af2dc1eb4</FunctionID> <Name>TAX_UNIT</Name> <Value><![CDATA[tu_individual_tc]]></Value> <Order>10</Order> </Parameter>
        </Function>
      </Policy>
    </System>
  </Country>
  <UpratingIndex>
    <ID>0FC2121B-CBCF-5791-AD38-7871AE2C5F10</ID>
    <Description>$f_CPI</Description>
    <Reference>$f_CPI</Reference>
    <YearValues>2016|100°2017|105.6°2018|108.4</YearValues>
  </UpratingIndex>
  <Extension_Policy>
    <ExtensionID>8482B9BE-7643-5B1C-9A02-8FC4A9CEC74F</ExtensionID>
    <PolicyID>C9392DF6-4E5E-528F-9FC5-488E2D221FB2</PolicyID>
    <BaseOff>false</BaseOff>
  </Extension_Policy>
  <Extension_Policy>
    <ExtensionID>8482B9BE-7643-5B1C-9A02-8FC4A9CEC74F</ExtensionID>
    <PolicyID>5F759184-57A8-5F4B-A488-65E10458BFEF</PolicyID>
    <BaseOff>true</BaseOff>
  </Extension_Policy>
  <Extension_Policy>
    <ExtensionID>8482B9BE-7643-5B1C-9A02-8FC4A9CEC74F</ExtensionID>
    <PolicyID>6A6EAB25-6931-5714-B57F-3B21D85A28F8</PolicyID>
    <BaseOff>false</BaseOff>
  </Extension_Policy>
  <Extension_Policy>
    <ExtensionID>3B1E9D69-DFBF-5B1D-942A-CBAFCCA343B7</ExtensionID>
    <PolicyID>6A6EAB25-6931-5714-B57F-3B21D85A28F8</PolicyID>
    <BaseOff>false</BaseOff>
  </Extension_Policy>
  <Extension_Policy>
    <ExtensionID>8482B9BE-7643-5B1C-9A02-8FC4A9CEC74F</ExtensionID>
    <PolicyID>09D2C1C0-3A8D-5D9C-88EA-99C04C644935</PolicyID>
    <BaseOff>false</BaseOff>
  </Extension_Policy>
  <Extension_Policy>
    <ExtensionID>3B1E9D69-DFBF-5B1D-942A-CBAFCCA343B7</ExtensionID>
    <PolicyID>09D2C1C0-3A8D-5D9C-88EA-99C04C644935</PolicyID>
    <BaseOff>true</BaseOff>
  </Extension_Policy>
<IndirectTax>
<ID>00000001-071C-5347-8B51-B24C0D4DA25D</ID>
<NameITT>$tco_t_VAT</NameITT>
<ParamType>VAT</ParamType>
<Unit>u</Unit>
<CoicopCode>011</CoicopCode>
<CoicopVersion>2003</CoicopVersion>
<CoicopLabel>Bread</CoicopLabel>
<YearValues>2016|10%°2017|n/a°2018|20%</YearValues>
<Comment>c1</Comment>
</IndirectTax>
<IndirectTax>
<ID>00000002-071C-5347-8B51-B24C0D4DA25D</ID>
<NameITT>$tco_t_VAT</NameITT>
<ParamType>VAT</ParamType>
<Unit>u</Unit>
<CoicopCode>012</CoicopCode>
<CoicopVersion>2018</CoicopVersion>
<CoicopLabel>Bread</CoicopLabel>
<YearValues>2018|7%</YearValues>
<Comment>c2</Comment>
</IndirectTax>
<IndirectTax>
<ID>00000003-071C-5347-8B51-B24C0D4DA25D</ID>
<NameITT>$tco_t_VAT</NameITT>
<ParamType>VAT</ParamType>
<Unit>u</Unit>
<CoicopCode>012</CoicopCode>
<CoicopVersion>2003</CoicopVersion>
<CoicopLabel>Bread</CoicopLabel>
<YearValues>2016|°2018|0.05</YearValues>
<Comment>c3</Comment>
</IndirectTax>
<IndirectTax>
<ID>00000004-071C-5347-8B51-B24C0D4DA25D</ID>
<NameITT>$tco_t_VAT</NameITT>
<ParamType>VAT</ParamType>
<Unit>u</Unit>
<CoicopCode>013</CoicopCode>
<CoicopVersion />
<CoicopLabel>Bread</CoicopLabel>
<YearValues>2018|0.05</YearValues>
<Comment>c4</Comment>
</IndirectTax>
<IndirectTax>
<ID>00000005-071C-5347-8B51-B24C0D4DA25D</ID>
<NameITT>$tco_t_VAT</NameITT>
<ParamType>VAT</ParamType>
<Unit>u</Unit>
<CoicopCode>014</CoicopCode>
<CoicopVersion>2003</CoicopVersion>
<CoicopLabel>Bread</CoicopLabel>
<YearValues>2018|1%</YearValues>
<Comment>c5</Comment>
</IndirectTax>
<ExternalStatistic>
<ID>8558d34a-d3c6-5881-a6e3-bf8f3e6110ea</ID>
<Category>Benefits</Category>
<Reference>bch</Reference>
<Description>Child benefit</Description>
<YearValues>2016|1|2|Household°2017|1|2|Household°2018|30|4|Household</YearValues>
<TableName>Aggregates</TableName>
</ExternalStatistic>
<UpratingIndex>
<ID>4BDBC73C-575A-5AF7-AA6D-FA890554A7AA</ID>
<Description>d</Description>
<Reference>$f_b</Reference>
<Comment>cc</Comment>
<YearValues>2015|1,5°2016|100.0°2017|°2018|110.50°2019|n/a</YearValues>
</UpratingIndex>
</CountryConfig>