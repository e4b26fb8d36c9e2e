# What does each further share of renewable energy cost? The answer is a front of designs, not one.
#   mizan run examples/pareto.yaml
# The result folder has the front in front.csv; the design that is printed is the compromise.
format: 1
name: Cost against renewable share
site:
  weather:
    type: synthetic-weather
    latitude: 12.4
    longitude: -1.5
    ghi_kwh_m2_day: [5.6, 6.2, 6.3, 6.3, 6.2, 5.9, 5.4, 5.1, 5.5, 5.8, 5.8, 5.5]
    temperature_c: [25, 28, 31, 33, 32, 29, 27, 26, 27, 29, 28, 25]
  load:
    type: synthetic-load
    day: [9, 8, 8, 8, 9, 12, 16, 18, 20, 22, 22, 22, 21, 21, 20, 19, 19, 24, 32, 35, 31, 24, 16, 11]
    daily_noise: 10%
system:
  type: microgrid
  components:
    pv: { type: pv, rated_kw: { min: 0, max: 250 }, cost: { capital: 1100, om_per_year: 15, life_years: 25 } }
    battery: { type: battery, capacity_kwh: { min: 0, max: 800 }, cost: { capital: 500, life_years: 10 } }
    diesel:
      type: generator
      rated_kw: { min: 0, max: 60 }
      fuel_price: 0.7
      cost: { capital: 500, life_years: 20, life_hours: 20000 }
economics: { years: 20, discount_rate: 10% }

# Two objectives make a Pareto study. For one design from a weighted sum, write: minimize: { lcoe: 1, renewable_fraction: -0.1 }
minimize: lcoe
maximize: renewable_fraction
subject_to:
  - lpsp <= 0.5%
pareto:
  size: 40                                  # the most designs on the front
  compromise: nearest-ideal                 # or least-normalized-distance, or least-distance

optimizers: [nsga-ii, mopso]                # compared by hypervolume and IGD; left out, nsga-ii alone
budget: { evaluations: 3000 }
runs: 10

assumptions:
  - The weather, the load and every price are illustrative.
