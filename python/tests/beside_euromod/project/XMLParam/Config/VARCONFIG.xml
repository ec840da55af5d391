<VarConfig xmlns="http://euromod.com/VarConfig.xsd">
  <AcronymType>
    <ID>a302cdfa-ff00-5627-8006-bd17f4aabd31</ID>
    <LongName>INCOME</LongName>
    <ShortName>Y</ShortName>
  </AcronymType>
  <Variable> <ID>88ee69f8-0ed3-5a89-a8e8-99db26d3446d</ID> <Name>idhh</Name> <Monetary>0</Monetary> <AutoLabel>idhh</AutoLabel> </Variable>
  <Variable> <ID>a9f7d818-b759-529e-a816-dea365e1ed61</ID> <Name>idperson</Name> <Monetary>0</Monetary> <AutoLabel>idperson</AutoLabel> </Variable>
  <Variable> <ID>ec31abbb-ece0-5732-be9e-a62e272c1334</ID> <Name>idpartner</Name> <Monetary>0</Monetary> <AutoLabel>idpartner</AutoLabel> </Variable>
  <Variable> <ID>f028b52e-9e63-5b30-900d-3d02a7260b8b</ID> <Name>idmother</Name> <Monetary>0</Monetary> <AutoLabel>idmother</AutoLabel> </Variable>
  <Variable> <ID>c9c12838-dfa2-5ed3-a9b7-c2a1e3c952bf</ID> <Name>idfather</Name> <Monetary>0</Monetary> <AutoLabel>idfather</AutoLabel> </Variable>
  <Variable> <ID>eac7534f-6608-5731-b4be-735d3048818b</ID> <Name>dag</Name> <Monetary>0</Monetary> <AutoLabel>dag</AutoLabel> </Variable>
  <Variable> <ID>d20fefb0-1d7e-5f4d-a419-a6a77b168779</ID> <Name>dwt</Name> <Monetary>0</Monetary> <AutoLabel>dwt</AutoLabel> </Variable>
  <Variable> <ID>61ebe0a4-a9fd-54a3-82eb-9b5b35c21805</ID> <Name>dgn</Name> <Monetary>0</Monetary> <AutoLabel>dgn</AutoLabel> </Variable>
  <Variable> <ID>da7863d8-3f27-5e01-a15d-20455a89467c</ID> <Name>dec</Name> <Monetary>0</Monetary> <AutoLabel>dec</AutoLabel> </Variable>
  <Variable> <ID>3e61d9f2-4d3a-5b2f-aba2-c2d39d2f22df</ID> <Name>dms</Name> <Monetary>0</Monetary> <AutoLabel>dms</AutoLabel> </Variable>
  <Variable> <ID>102daf04-f53a-5751-84d4-ff35197e0a3d</ID> <Name>les</Name> <Monetary>0</Monetary> <AutoLabel>les</AutoLabel> </Variable>
  <Variable> <ID>23e59983-7c7b-59ab-96ed-ce59c593136d</ID> <Name>loc</Name> <Monetary>0</Monetary> <AutoLabel>loc</AutoLabel> </Variable>
  <Variable> <ID>96438c58-abb6-52f8-8dfe-e1b008480373</ID> <Name>yem</Name> <Monetary>1</Monetary> <AutoLabel>yem</AutoLabel> </Variable>
  <Variable> <ID>9290f83a-c60b-52c7-9c0f-a1f1bbe37f71</ID> <Name>a_s</Name> <Monetary>1</Monetary> <AutoLabel>a_s</AutoLabel> </Variable>
  <Variable> <ID>a328034f-374a-5641-93dd-9d62938253aa</ID> <Name>b_s</Name> <Monetary>1</Monetary> <AutoLabel>b_s</AutoLabel> </Variable>
  <Variable> <ID>8fc725de-07c3-5764-8e33-7174e09f43c8</ID> <Name>c_s</Name> <Monetary>1</Monetary> <AutoLabel>c_s</AutoLabel> </Variable>
  <Variable> <ID>8053f62a-bff0-5f51-84cf-35f12be7459b</ID> <Name>d_s</Name> <Monetary>1</Monetary> <AutoLabel>d_s</AutoLabel> </Variable>
  <Variable> <ID>6c014096-a2d3-5932-a960-78c9ce51d165</ID> <Name>e_s</Name> <Monetary>1</Monetary> <AutoLabel>e_s</AutoLabel> </Variable>
  <Variable> <ID>68d49281-17fb-578f-8546-1d86d6cb2ff3</ID> <Name>f_s</Name> <Monetary>1</Monetary> <AutoLabel>f_s</AutoLabel> </Variable>
</VarConfig>