# Sizes solar panels and a pumped-hydro store for a hill farm.
# mizan run study.yaml --plugins FOLDER_OF_THE_DLL
format: 1
name: Hill farm with pumped-hydro
site:
  weather: { type: synthetic-weather, latitude: 9, longitude: 39, ghi_kwh_m2_day: 5.8, temperature_c: 17 }
  load: { type: synthetic-load, day: [9, 8, 8, 8, 9, 14, 22, 26, 24, 22, 21, 21, 22, 21, 20, 21, 24, 30, 38, 40, 34, 24, 15, 11] }
system:
  type: microgrid
  components:
    pv: { type: pv, rated_kw: { min: 0, max: 400 }, cost: { capital: 900, life_years: 25 } }
    water:
      type: pumped-hydro
      rated_kw: { min: 0, max: 150 }
      volume_m3: 2000
      head_m: 100
      cost: { capital: 2200, om_per_year: 30, life_years: 40 }
    diesel: { type: generator, rated_kw: 40, fuel_price: 1.2, cost: { capital: 600, life_years: 15 } }
economics: { years: 25, discount_rate: 7% }
minimize: lcoe
budget: { evaluations: 1500 }
runs: 4
assumptions: ["The weather, the load and all prices are made up."]
