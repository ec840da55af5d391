<DataConfig xmlns="http://euromod.com/DataConfig.xsd">
  <DataBase>
    <ID>efd8c018-4b72-506d-bdbc-74eee0d716db</ID>
    <Name>ug_2016_synthetic</Name>
    <Comment><![CDATA[Synthetic households with the structure of the 2016/17 national household survey. They describe no real person. Caveat: These figures come from an open reconstruction of Uganda's taxes and benefits, whose own survey is synthetic. They are not from UNU-WIDER's UGAMOD, and are not facts about Uganda.]]></Comment>
    <YearCollection>2016</YearCollection>
    <YearInc>2016</YearInc>
    <Currency>national</Currency>
    <FilePath />
    <DecimalSign>.</DecimalSign>
    <Private>no</Private>
    <UseCommonDefault>no</UseCommonDefault>
    <ReadXVariables>yes</ReadXVariables>
    <ListStringOutVar />
    <IndirectTaxTableYear />
    <DBSystemConfig>
      <SystemID>fca4fe7d-b815-5a72-9e6f-2e3a379c7518</SystemID>
      <SystemName>UG_2016</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>9be271ee-e949-5b6e-9c7e-52f93338391a</SystemID>
      <SystemName>UG_2017</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>e56169ae-4bc6-5c7e-91fb-a9b9e75354f3</SystemID>
      <SystemName>UG_2018</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>aa9046ed-9531-5587-9632-41a820dc6802</SystemID>
      <SystemName>UG_2018_reform</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>888a806f-822f-5d17-9cb6-f172cb9bcc80</SystemID>
      <SystemName>UG_2019</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>962875bb-f08f-530f-bc16-c8399c09b444</SystemID>
      <SystemName>UG_2020</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>54d8a888-8ec0-5e91-8dde-a3349fd2df07</SystemID>
      <SystemName>UG_2021</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>da5462a9-470d-584e-aad9-03fbfcd722d5</SystemID>
      <SystemName>UG_2022</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>a4ca995d-060a-500b-b5b1-70d6c50b4f31</SystemID>
      <SystemName>UG_2023</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>83fa864e-50a4-5acf-a211-a5d9de22d80b</SystemID>
      <SystemName>UG_2024</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
    <DBSystemConfig>
      <SystemID>2596b8b0-b0a5-5cd9-8353-e473341f9a3f</SystemID>
      <SystemName>UG_2025</SystemName>
      <DataBaseID>efd8c018-4b72-506d-bdbc-74eee0d716db</DataBaseID>
      <UseDefault />
      <UseCommonDefault>no</UseCommonDefault>
      <Uprate />
      <BestMatch>yes</BestMatch>
    </DBSystemConfig>
  </DataBase>
</DataConfig>