<RootElement>
  <EXRATEs>
    <EXRATE>
      <Country>TC</Country>
      <June30>4</June30>
      <YearAverage>4</YearAverage>
      <FirstSemester>4</FirstSemester>
      <SecondSemester>4</SecondSemester>
      <Default>June 30</Default>
      <SysName>tc_2018</SysName>
    </EXRATE>
    <EXRATE>
      <Country>TC</Country>
      <June30>3</June30>
      <YearAverage>4</YearAverage>
      <FirstSemester>4</FirstSemester>
      <SecondSemester>4</SecondSemester>
      <Default>June 30</Default>
      <SysName>tc_2017</SysName>
    </EXRATE>
  </EXRATEs>
</RootElement>