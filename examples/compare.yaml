# Which optimizer sizes a village's microgrid best? Six of them get the same evaluations and the same seeds.
#   mizan run examples/compare.yaml
# Add your own with: --plugins FOLDER --set 'optimizers=[yours, l-shade, de]'
format: 1
name: Optimizers on a village microgrid
site:
  weather:
    type: synthetic-weather
    latitude: 27.2
    longitude: 33.8
    ghi_kwh_m2_day: [4.1, 5.0, 6.1, 6.9, 7.4, 7.9, 7.7, 7.3, 6.5, 5.4, 4.4, 3.8]
    temperature_c: [16, 17, 20, 24, 28, 31, 32, 32, 30, 26, 21, 17]
    wind_m_s: [4.8, 5.0, 5.3, 5.2, 5.5, 6.1, 5.6, 5.7, 5.9, 5.0, 4.6, 4.6]
  load:
    type: synthetic-load
    day: [16, 14, 13, 13, 14, 18, 26, 30, 28, 27, 28, 30, 32, 32, 30, 29, 32, 42, 54, 58, 52, 40, 28, 20]
    daily_noise: 8%
system:
  type: microgrid
  components:
    pv:
      type: pv
      rated_kw: { min: 0, max: 400 }
      cost: { capital: 900, om_per_year: 12, life_years: 25 }
    wind:
      type: wind-turbine
      count: { min: 0, max: 8 }             # a whole number: each count is a valley of its own
      rated_kw: 20
      hub_height_m: 30
      cut_in_m_s: 3
      rated_m_s: 11
      cost: { capital: 2200, om_per_year: 50, life_years: 20 }
    battery:
      type: battery
      capacity_kwh: { min: 0, max: 1500 }
      cost: { capital: 300, life_years: 12 }
    diesel:
      type: generator
      rated_kw: { min: 0, max: 100 }
      fuel_price: 1.1
      cost: { capital: 600, life_years: 20, life_hours: 20000 }
economics: { years: 20, discount_rate: 8% }
minimize: npc
subject_to:
  - lpsp <= 0.5%

optimizers:
  - { type: l-shade, population: 30 }       # any option of an optimizer goes beside its type
  - de
  - tfwo
  - hho
  - woa
  - random-search                           # the floor: what does not beat it has not searched
# Equal iterations would be unequal work: HHO evaluates over half as much again in each.
budget: { evaluations: 1000 }
runs: 15                                    # fewer can seldom tell two optimizers apart
seed: 1

assumptions:
  - The weather, the load and every price are illustrative.
