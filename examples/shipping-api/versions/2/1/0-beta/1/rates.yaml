fields:
  maxEmissions: grams of CO2
