# Sallam et al. 2022, case 2: PV, wind, battery and diesel at Zafarana (doi 10.1109/ACCESS.2022.3182032).
# Each input is stated by the paper, inferred from its tables, or assumed. See docs/papers/sallam-2022.md.
# For a real year, add: --set site.weather=FILE
format: 1
name: Sallam et al. 2022, case 2

site:
  weather:
    type: synthetic-weather
    latitude: 29.115    # stated
    longitude: 32.658   # stated
    ghi_kwh_m2_day: [3.9, 4.9, 6.0, 7.0, 7.6, 8.2, 8.0, 7.5, 6.6, 5.3, 4.2, 3.6]   # assumed
    temperature_c: [15, 16, 18, 22, 26, 29, 30, 30, 28, 25, 20, 16]                # assumed
    wind_m_s: 8         # stated, at 10 m
  load:
    type: synthetic-load
    # A winter and a summer day are stated; their shapes are assumed.
    day: [27, 26, 25, 25, 26, 29, 34, 38, 39, 38, 38, 38, 39, 38, 38, 39, 42, 46, 48, 47, 44, 40, 35, 30]
    seasons:
      - months: [5, 6, 7, 8, 9, 10]
        day: [33, 31, 30, 29, 29, 31, 34, 38, 41, 43, 45, 46, 47, 47, 46, 45, 45, 46, 48, 50, 49, 46, 41, 36]
    annual_kwh: 335459   # inferred from the fuel of diesel alone
    peak_kw: 50          # inferred from the capital of diesel alone

system:
  type: isolated-hybrid
  components:
    pv:
      type: pv
      count: { min: 1, max: 1000 }     # assumed
      rated_kw: 0.26                   # stated
      tilt: 0                          # assumed: the paper tilts nothing
      derating: 95%                    # assumed
      temperature_coefficient: -0.4%   # assumed
      noct: 40.32                      # inferred from eq. 3
      cost:
        per: unit
        capital: 540.26    # 280 stated; the rest, 1,001 $/kW, is inferred to be the inverter
        om_per_year: 1.3   # inferred from Table 4
        life_years: 20     # stated
    wind:
      type: wind-turbine
      count: { min: 1, max: 100 }   # assumed
      rated_kw: 1.5                 # stated
      cut_in_m_s: 2.5               # stated
      rated_m_s: 14                 # stated
      cut_out_m_s: 16               # stated
      exponent: 2                   # stated
      hub_height_m: 10              # assumed, so eq. 5 changes nothing
      efficiency: 95%               # assumed
      cost:
        per: unit
        capital: 1500      # stated
        om_per_year: 2.7   # inferred from Table 4
        life_years: 20     # stated
    battery:
      type: battery
      capacity_kwh: { min: 0, max: 2000 }      # assumed
      min_soc: 20%                             # stated
      max_soc: 90%                             # stated
      charge_efficiency: 90%                   # assumed
      discharge_efficiency: 90%                # assumed
      cost: { capital: 244, life_years: 10 }   # stated, though per Wh
    diesel:
      type: generator
      rated_kw: { min: 0, max: 50 }   # inferred: eq. 27 stops at the peak load
      min_load: 30%                   # stated
      fuel_slope: 0.246               # stated
      fuel_intercept: 0.08415         # stated
      fuel_price: 1                   # stated
      co2_kg_per_kwh: 0.709           # stated in eq. 22
      co2_price_per_tonne: 55         # inferred from Table 4
      cost:
        capital: 850        # stated
        om_per_year: 4.25   # inferred: 10% of the capital over 20 years
        life_years: 20      # stated
    inverter:
      type: converter
      efficiency: 95%                        # assumed
      rated_kw: 60                           # assumed: above the peak load, since the paper sets no limit
      cost: { capital: 0, life_years: 20 }   # inferred: its price is in the panels'

economics: { years: 20, discount_rate: 7%, inflation: 5% }   # stated

baseline:   # stated
  name: Diesel alone
  keep: [diesel]
  set: { diesel.rated_kw: 50 }

minimize: annual_cost   # stated, as are the limits
subject_to:
  - lpsp <= 0
  - excess_fraction <= 0
  - renewable_fraction >= 70%

optimizers:   # stated, as are the budget and the runs
  - { type: tfwo, population: 50 }
  - { type: hho, population: 50 }
  - { type: woa, population: 50 }
  - { type: jso, population: 50 }
budget: { iterations: 50 }
runs: 20

sensitivity:   # stated: Tables 8 to 11
  site.load.scale: [1.05, 1.1, 1.15, 1.2, 1.25]
  site.sun_scale: [0.95, 0.9, 0.85, 0.8]
  site.wind_scale: [0.95, 0.9, 0.85, 0.8]
  diesel.condition: [95%, 90%, 85%, 80%]

assumptions:
  - The monthly sun and temperature, the hours drawn from them, and the shapes of the two days of load.
  - Every efficiency, level modules, the hub height, no self-discharge, and the upper bounds of the sizes but the diesel's.
