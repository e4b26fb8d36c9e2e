# A village off the grid: how much sun, wind, storage and diesel should it buy?
#
#   mizan run examples/village.yaml
#
# Any size is a number, or { min, max } for the optimizer to choose. Any value can be changed from the command line:
#
#   mizan run examples/village.yaml --set diesel.fuel_price=1.5 --set site.weather=my-site.epw
format: 1
name: Village

site:
  # A year of hours drawn from monthly means. With a file of your own, write: weather: my-site.epw
  weather:
    type: synthetic-weather
    latitude: 27.2
    longitude: 33.8
    ghi_kwh_m2_day: [4.1, 5.0, 6.1, 6.9, 7.4, 7.9, 7.7, 7.3, 6.5, 5.4, 4.4, 3.8]   # January first
    temperature_c: [16, 17, 20, 24, 28, 31, 32, 32, 30, 26, 21, 17]
    wind_m_s: [5.8, 6.0, 6.3, 6.2, 6.5, 7.1, 6.6, 6.7, 6.9, 6.0, 5.6, 5.6]         # at 10 m
  # A typical day in kW, from midnight. With a file of your own, write: load: my-load.csv
  load:
    type: synthetic-load
    day: [16, 14, 13, 13, 14, 18, 26, 30, 28, 27, 28, 30, 32, 32, 30, 29, 32, 42, 54, 58, 52, 40, 28, 20]
    month_factors: [0.9, 0.9, 0.9, 0.95, 1.05, 1.15, 1.2, 1.2, 1.1, 1, 0.9, 0.9]
    daily_noise: 8%
    step_noise: 8%

system:
  type: microgrid
  dispatch: load-following   # sun and wind first, then the battery, then the diesel
  components:                # the names are yours; `mizan plugins pv` lists the options of a type
    pv:
      type: pv
      rated_kw: { min: 0, max: 400 }
      cost: { capital: 900, om_per_year: 15, life_years: 25 }   # per kW
    wind:
      type: wind-turbine
      count: { min: 0, max: 10 }
      rated_kw: 10
      hub_height_m: 24
      cut_in_m_s: 3
      rated_m_s: 11
      cost: { per: unit, capital: 25000, om_per_year: 500, life_years: 20 }
    battery:
      type: battery
      capacity_kwh: { min: 0, max: 1500 }
      min_soc: 20%
      cost: { capital: 320, om_per_year: 5, life_years: 12, life_cycles: 5000 }   # per kWh; the shorter life counts
    diesel:
      type: generator
      rated_kw: { min: 0, max: 120 }
      min_load: 30%
      fuel_price: 1.1   # per litre
      cost: { capital: 550, om_per_hour: 0.02, life_years: 20, life_hours: 20000 }   # per kW

economics: { years: 20, discount_rate: 8%, inflation: 3% }

# Savings, payback and the rate of return are measured against this.
baseline:
  name: Diesel alone
  keep: [diesel]
  set: { diesel.rated_kw: 80 }

minimize: npc   # net present cost
subject_to:
  - lpsp <= 0.1%   # the share of the load that may go unmet

assumptions:
  - The weather, the load and all prices are made up for this example.
