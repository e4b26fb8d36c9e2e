# Diab et al. 2019: PV, wind and hydrogen on the grid at Ataka.
# Each input is stated by the paper, inferred from its tables, or assumed. See docs/papers/diab-2019.md.
# For a real year, add: --set site.weather=FILE
format: 1
name: Diab et al. 2019

site:
  weather:
    type: synthetic-weather
    latitude: 30      # stated
    longitude: 32.5   # stated
    ghi_kwh_m2_day: [3.4, 4.3, 5.6, 6.6, 7.3, 8.0, 7.8, 7.2, 6.2, 4.9, 3.7, 3.1]   # assumed
    temperature_c: [14, 15, 18, 22, 25, 28, 29, 29, 27, 24, 20, 16]                # assumed
    wind_m_s: 6       # assumed, at 10 m
  load:
    type: synthetic-load
    day: [62, 58, 55, 54, 55, 60, 70, 80, 86, 90, 92, 94, 95, 94, 92, 90, 92, 98, 108, 112, 108, 98, 84, 70]   # assumed
    month_factors: [0.9, 0.9, 0.9, 0.95, 1.05, 1.15, 1.2, 1.2, 1.1, 1, 0.9, 0.9]                               # assumed
    daily_noise: 5%       # assumed
    step_noise: 5%        # assumed
    annual_kwh: 1888923   # inferred from the NPC and the COE

system:
  type: grid-hydrogen
  max_shortage: 5%        # stated, as are the other limits and the penalties
  max_export_swing: 33%
  max_load_mismatch: 2
  shortage_penalty: 100
  swing_penalty: 50000
  purchases_are_shortage: false   # inferred: the paper buys energy, and reports an LPSP of 0
  components:                     # every cost is stated, in Table I; every bound is assumed
    pv:
      type: pv
      count: { min: 0, max: 1000 }
      rated_kw: 1                      # stated
      tilt: 0                          # inferred: its irradiance is on the horizontal
      derating: 95%                    # stated; no loss in the wires is assumed
      temperature_coefficient: -0.4%   # assumed
      noct: 45                         # assumed
      cost: { capital: 7000, replacement: 6000, om_per_year: 20, life_years: 20 }
    wind:
      type: wind-turbine
      count: { min: 0, max: 200 }
      rated_kw: 7.5         # stated
      exponent: 2           # stated
      shear_exponent: 0.2   # stated
      hub_height_m: 30      # assumed
      efficiency: 100%      # assumed
      cut_in_m_s: 3         # assumed
      rated_m_s: 13         # assumed
      cut_out_m_s: 25       # assumed
      cost: { per: unit, capital: 19400, replacement: 15000, om_per_year: 75, life_years: 20 }
    electrolyzer:
      type: electrolyzer
      rated_kw: { min: 0, max: 1000 }
      efficiency: 75%   # stated
      cost: { capital: 2000, replacement: 1500, om_per_year: 25, life_years: 20 }
    tank:
      type: hydrogen-tank
      capacity_kg: { min: 0, max: 500 }
      min_soc: 5%       # stated
      efficiency: 95%   # stated
      cost: { capital: 1300, replacement: 1200, om_per_year: 15, life_years: 20 }
    fuel_cell:
      type: fuel-cell
      rated_kw: { min: 0, max: 500 }
      efficiency: 50%   # stated
      cost: { capital: 3000, replacement: 2500, om_per_year: 175, life_years: 5 }
    converter:
      type: converter
      rated_kw: { min: 0, max: 1000 }
      efficiency: 90%   # stated
      cost: { capital: 800, replacement: 750, om_per_year: 8, life_years: 15 }
    grid:
      type: grid
      buy_price: 0.08   # stated
      sell_price: 0.2   # stated

economics: { years: 25, discount_rate: 6% }   # stated

baseline: { name: Grid alone, keep: [grid] }   # not in the paper

minimize: { coe: 0.5, shortage_fraction: 0.5 }   # stated

optimizers:   # stated, as is the budget
  - { type: ffa, population: 30 }
  - { type: mffa, population: 30 }
budget: { iterations: 100 }
runs: 1   # inferred: the paper shows one

assumptions:
  - The monthly sun, temperature and wind, the hours drawn from them, and the shape of the load.
  - The turbines' speeds, efficiency and hub height, the modules' temperature model, and the bounds of all six sizes.
