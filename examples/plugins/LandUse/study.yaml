# The cheapest design that fits on a plot of 600 m²: the metric land_m2 serves as a constraint like any other.
# mizan run study.yaml --plugins FOLDER_OF_THE_DLL
format: 1
name: Clinic on a small plot
site:
  weather: { type: synthetic-weather, latitude: -2, longitude: 30, ghi_kwh_m2_day: 5.1, temperature_c: 21 }
  load: { type: synthetic-load, day: [12, 12, 12, 12, 12, 14, 18, 24, 28, 30, 30, 30, 28, 28, 28, 26, 24, 22, 22, 20, 18, 15, 13, 12] }
system:
  type: microgrid
  components:
    pv: { type: pv, rated_kw: { min: 0, max: 250 }, cost: { capital: 950, life_years: 25 } }
    battery: { type: battery, capacity_kwh: { min: 0, max: 600 }, cost: { capital: 320, life_years: 12 } }
    diesel: { type: generator, rated_kw: 32, fuel_price: 1.3, cost: { capital: 550, life_years: 15 } }
economics: { years: 20, discount_rate: 8% }
metrics:
  - { type: land-use, area: { pv: 8, battery: 0.05 } }
minimize: npc
subject_to: [land_m2 <= 600]
budget: { evaluations: 1500 }
runs: 4
assumptions: ["The weather, the load, all prices and the areas are made up."]
