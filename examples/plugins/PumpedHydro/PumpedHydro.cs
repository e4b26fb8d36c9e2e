using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Mizan;

namespace MyLab;

[Component("pumped-hydro", "Pumps water up to a reservoir, and lets it down through a turbine")]
public sealed class PumpedHydro : Equipment, IStore
{
    [Description("Rating of one pump-turbine, both ways"), Unit("kW"), Range(0d, 1e9)]
    public required Tunable RatedKw { get; init; }

    [Description("Usable volume of the upper reservoir"), Unit("m³"), Range(0d, 1e12)]
    public double VolumeM3 { get; init; } = 2000;

    [Description("Height between the reservoirs"), Unit("m"), Range(1d, 3000d)]
    public double HeadM { get; init; } = 100;

    [Description("Efficiency of pumping, and again of generating"), Fraction, Range(0.01, 1d)]
    public double Efficiency { get; init; } = 0.85;

    public override Tunable UnitSize => RatedKw;

    public StoreDefinition Prepare(string name, IModelBuilder model)
    {
        // E = ρ g h V, with 3.6 MJ to the kWh.
        double kwhPerM3 = 1000 * 9.81 * HeadM / 3.6e6, hours = model.Site.Time.StepHours;
        return new StoreDefinition<Plant>((batch, vector) => new(TotalSize(batch, vector), VolumeM3 * kwhPerM3, Efficiency, hours))
        {
            ChargeEfficiency = Efficiency,
            Readings = { Traced = { ($"{name}.water_m3", plant => plant.StoredKwh / kwhPerM3) } },
        };
    }

    // Lanes holds a number for each of several designs. Write as for one design, with Lanes.Select in place of if.
    private struct Plant(Lanes ratedKw, double fullKwh, double efficiency, double hours) : IStoreModel
    {
        private readonly double kwhPerKwIn = efficiency * hours, kwInPerKwh = 1 / (efficiency * hours);
        private readonly double kwhPerKwOut = hours / efficiency, kwOutPerKwh = efficiency / hours;

        public Lanes CapacityKwh { get; } = Lanes.Select(ratedKw > 0, fullKwh, 0);

        public Lanes StoredKwh { get; set; }

        public readonly Lanes MaxChargeKw
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Lanes.Min(ratedKw, (CapacityKwh - StoredKwh) * kwInPerKwh);
        }

        public readonly Lanes MaxDischargeKw
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Lanes.Min(ratedKw, StoredKwh * kwOutPerKwh);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Step(int step, Lanes chargeKw, Lanes dischargeKw) =>
            StoredKwh = Lanes.Clamp(StoredKwh + (chargeKw * kwhPerKwIn) - (dischargeKw * kwhPerKwOut), 0, CapacityKwh);
    }
}
