# Chooses the reserve of the rule keep-reserve along with the sizes, where the generator is too small for the evening peak.
# mizan run study.yaml --plugins FOLDER_OF_THE_DLL
format: 1
name: Workshop under keep-reserve
site:
  weather: { type: synthetic-weather, latitude: 14, longitude: -3, ghi_kwh_m2_day: 5.6, temperature_c: 29 }
  load: { type: synthetic-load, day: [5, 5, 5, 5, 5, 6, 12, 20, 24, 24, 24, 22, 18, 22, 24, 24, 20, 18, 18, 20, 45, 48, 20, 8] }
system:
  type: microgrid
  dispatch: { type: keep-reserve, reserve: { min: 20%, max: 90% } }
  components:
    pv: { type: pv, rated_kw: { min: 0, max: 200 }, cost: { capital: 1000, life_years: 25 } }
    battery: { type: battery, capacity_kwh: { min: 0, max: 600 }, cost: { capital: 450, life_years: 10 } }
    diesel: { type: generator, rated_kw: 25, fuel_price: 0.9, cost: { capital: 500, life_years: 15 } }
economics: { years: 20, discount_rate: 9% }
minimize: lcoe
subject_to: [lpsp <= 0.1%]
budget: { evaluations: 2000 }
runs: 4
assumptions: ["The weather, the load and all prices are made up."]
