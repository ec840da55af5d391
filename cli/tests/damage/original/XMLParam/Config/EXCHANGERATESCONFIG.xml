<ExchangeRatesConfig xmlns="http://tempuri.org/ExchangeRatesConfig.xsd">
  <ExchangeRates>
    <Country>TC</Country>
    <June30>4</June30>
    <YearAverage>4</YearAverage>
    <FirstSemester>4</FirstSemester>
    <SecondSemester>4</SecondSemester>
    <Default>June 30</Default>
    <ValidFor>tc_2018</ValidFor>
  </ExchangeRates>
<ExchangeRates>
    <Country>TC</Country>
    <June30>3</June30>
    <YearAverage>4</YearAverage>
    <FirstSemester>4</FirstSemester>
    <SecondSemester>4</SecondSemester>
    <Default>June 30</Default>
    <ValidFor>tc_2017</ValidFor>
  </ExchangeRates>
</ExchangeRatesConfig>