# Abdel-hamed et al. (2019), Environmental Science and Sustainable Development, doi 10.21625/essd.v4i3.673: how many of
# each of 65 products light a college at El-Shorouk, without and with a cap on CO2. See docs/papers/abdelhamed-2019.md.
# Each input is stated by the paper, inferred from its tables, or assumed.
format: 1
name: Abdel-hamed et al. 2019, a catalogue of 65 products

system:
  type: catalogue
  # Stated: the number of each kind, max_count, lives, the hub height and most ratings. EVERY PRICE IS ASSUMED.
  products: data/abdelhamed-2019-products.csv
  power_curves: data/abdelhamed-2019-power-curves.csv # assumed
  years: 20                                           # stated
  load:
    daily_kwh: 516.724                                # stated
    peak_kw: 50                                       # stated
    days_per_year: 365.25                             # inferred from the required 321,603.88 kWh
  efficiency: { generator: 85%, battery: 85%, controller: 95%, inverter: 95%, wiring: 90% } # stated: Table 1
  monthly_means: # stated: Tables 3 to 5
    irradiation_kwh_m2_day: [3.23, 3.91, 5.11, 6.28, 6.99, 7.69, 7.33, 6.85, 5.86, 4.48, 3.45, 3.00]
    temperature_c: [13.3, 13.6, 16.0, 20.1, 23.4, 26.3, 28.2, 28.2, 26.3, 22.8, 18.9, 14.8]
    wind_m_s: [4.74, 5.01, 4.99, 4.78, 4.80, 4.68, 4.73, 4.71, 4.78, 4.68, 4.44, 4.71]
    wind_height_m: 50
  weibull_shape: 2                                    # assumed
  autonomy: { days: 0.5, depth_of_discharge: 80% }    # assumed
  diesel:
    hours_per_day: { min: 0, max: 6 }                 # stated: Table 7
    fuel_slope: 0.2461                                # stated, but swapped with the next
    fuel_intercept: 0.081451
    fuel_price: 0.5                                   # assumed
    co2_fuel_rate_factor: 0.705                       # stated; what it multiplies is inferred from Table 10

minimize: total_cost_per_year
sweep:
  system.max_co2_kg: [null, 6885]                     # stated: no cap, and what five generators emit

optimizers: # stated: section 4.1
  - { type: pso, population: 3000, inertia: 0.95, cognitive: 0.6, social: 1.4 }
  - { type: ga, population: 3000, crossover_rate: 90%, mutation_rate: 0.001 }
budget: { iterations: 100 } # stated
runs: 6                     # assumed: the paper shows one result for each
seed: 1

assumptions:
  - every price, power curve and battery size, and the ratings of three turbines; the products are generic, not real ones
  - half a day of autonomy, diesel at 0.50 $ a litre, a Weibull shape of 2 and a NOCT of 45 °C
