<HICPConfig xmlns="http://tempuri.org/HICPConfig.xsd">
  <HICP> <Country>TC</Country> <Year>2010</Year> <Value><![CDATA[100]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2011</Year> <Value><![CDATA[102]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2012</Year> <Value><![CDATA[104]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2013</Year> <Value><![CDATA[106]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2014</Year> <Value><![CDATA[108]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2015</Year> <Value><![CDATA[110]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2016</Year> <Value><![CDATA[112]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2017</Year> <Value><![CDATA[114]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2018</Year> <Value><![CDATA[116]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2019</Year> <Value><![CDATA[118]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2020</Year> <Value><![CDATA[120]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2021</Year> <Value><![CDATA[122]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2022</Year> <Value><![CDATA[124]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2023</Year> <Value><![CDATA[126]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2024</Year> <Value><![CDATA[128]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2025</Year> <Value><![CDATA[130]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2026</Year> <Value><![CDATA[132]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2027</Year> <Value><![CDATA[134]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2028</Year> <Value><![CDATA[136]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2029</Year> <Value><![CDATA[138]]></Value> </HICP>
  <HICP> <Country>TC</Country> <Year>2030</Year> <Value><![CDATA[140]]></Value> </HICP>
</HICPConfig>