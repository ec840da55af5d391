<SwitchablePolicyConfig xmlns="http://tempuri.org/SwitchablePolicyConfig.xsd">
  
<SwitchablePolicy>
  <ID>f0cc1394-a1bd-5d2d-8e2f-3c44f9e8e6e2</ID>
  <NamePattern>glo_??</NamePattern>
  <LongName>GLO</LongName>
</SwitchablePolicy>
</SwitchablePolicyConfig>