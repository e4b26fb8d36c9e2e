# Samy et al. 2021: PV, wind and batteries behind a grid with blackouts in North Sinai (doi 10.1109/ACCESS.2020.3048487).
# Each input is stated by the paper, inferred from its tables, or assumed. See docs/papers/samy-2021.md.
# For a real year, add: --set site.weather=FILE
format: 1
name: Samy et al. 2021

site:
  weather:
    type: synthetic-weather
    latitude: 31.036         # stated
    longitude: 32.627        # stated
    ghi_kwh_m2_day: 5.5534   # stated, as 2,027 kWh/m² a year; all months are assumed equally clear
    wind_m_s: 4.22           # stated; assumed to be at 10 m
    temperature_c: [14, 14, 16, 19, 22, 25, 27, 28, 26, 24, 20, 16]   # assumed
  load:
    type: synthetic-load
    day: [62, 56, 52, 50, 52, 58, 68, 76, 80, 82, 84, 86, 88, 88, 86, 86, 92, 106, 122, 128, 122, 108, 90, 74]   # assumed
    month_factors: [0.9, 0.9, 0.9, 0.95, 1.05, 1.15, 1.2, 1.2, 1.1, 1, 0.9, 0.9]                                 # assumed
    daily_noise: 5%   # assumed
    step_noise: 5%    # assumed
    mean_kw: 457      # stated
    peak_kw: 897      # stated

system:
  type: unreliable-grid
  dispatch: backup   # inferred; the rule as the paper writes it is load-following
  components:        # every cost and every bound is stated
    pv:
      type: pv
      count: { min: 0, max: 50 }
      rated_kw: 30                     # stated
      derating: 85%                    # stated
      tilt: 31                         # assumed
      temperature_coefficient: -0.4%   # assumed
      noct: 45                         # assumed
      cost: { per: unit, capital: 42000, om_per_year: 40, life_years: 25 }
    wind:
      type: wind-turbine
      count: { min: 0, max: 10 }
      rated_kw: 50             # stated
      exponent: 3              # stated
      hub_height_m: 20         # stated
      shear_exponent: 0.1428   # stated
      efficiency: 100%         # assumed
      cut_in_m_s: 3            # assumed
      rated_m_s: 11            # assumed
      cut_out_m_s: 25          # assumed
      cost: { per: unit, capital: 50000, replacement: 25000, om_per_year: 75, life_years: 20 }
    battery:
      type: battery
      count: { min: 0, max: 2500 }
      capacity_kwh: 1                # assumed: the price is stated per kWh
      min_soc: 0                     # stated
      charge_efficiency: 95%         # stated
      discharge_efficiency: 100%     # stated
      self_discharge_per_month: 1%   # stated
      cost: { capital: 630, om_per_year: 2, life_years: 15 }
    inverter:
      type: converter
      efficiency: 95%                        # assumed
      rated_kw: 944.2                        # inferred: eq. 9, the peak load over the efficiency
      cost: { capital: 0, life_years: 25 }   # inferred: eq. 16 leaves it out
    grid:
      type: grid
      buy_price: 0.0425      # stated
      sell_price: 0.0617     # stated
      availability: 85%      # stated: one case of the sweep below
      mean_outage_hours: 2   # assumed

economics: { years: 25, discount_rate: 10%, inflation: 4% }   # assumed

minimize: [coe, lpsp, sser]   # stated, as is all that follows
subject_to:
  - lpsp <= 2%
  - sser <= 15%
pareto: { size: 100, compromise: least-distance }

optimizers:
  - { type: mopso, population: 100, cognitive: 1.8 }
budget: { iterations: 100 }
runs: 1   # inferred: the paper shows one

sweep:
  grid.availability: [100%, 95%, 90%, 85%, 80%, 75%, 70%]

assumptions:
  - The hours drawn from the yearly means of sun and wind, the temperature, and the shape of the load.
  - Blackouts of 2 hours on average, batteries of 1 kWh, the tilt, the turbines' speeds, and their efficiency and the inverter's.
  - A project of 25 years, at 10% interest and 4% inflation.
