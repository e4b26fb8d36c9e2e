using System.Runtime.CompilerServices;

namespace Mizan.Components;

/// <summary>
/// An energy reservoir with constant efficiencies: E′ = E (1 − σ) + (η_charge × charge − discharge / η_discharge) Δt, between
/// a floor and a ceiling. Self-discharge σ stops at the floor. Wear shortens its life and leaves its capacity whole.
/// </summary>
[Component("battery", "Stores energy between a floor and a ceiling, at constant efficiencies")]
internal sealed class Battery : Equipment, IStore, IValidatableObject
{
    private const double HoursInMonth = 730;

    [Description("Nominal capacity of one unit"), Unit("kWh"), Range(0d, 1e12)]
    public required Tunable CapacityKwh { get; init; }

    [Description("State of charge below which it gives nothing"), Fraction]
    public double MinSoc { get; init; } = 0.2;

    [Description("State of charge above which it takes nothing"), Fraction]
    public double MaxSoc { get; init; } = 1;

    [Description("State of charge when the year begins; unless given, what the year's last 14 days leave from the floor"), Fraction]
    public double? InitialSoc { get; init; }

    [Description("Share of the energy taken that is stored"), Fraction, Range(0.01, 1d)]
    public double ChargeEfficiency { get; init; } = 0.95;

    [Description("Share of the energy drawn that reaches the bus"), Fraction, Range(0.01, 1d)]
    public double DischargeEfficiency { get; init; } = 0.95;

    [Description("The most that it takes, in kW at the bus for each kWh of capacity"), Unit("kW/kWh"), Range(0d, 1e6)]
    public double MaxChargeRate { get; init; } = 1;

    [Description("The most that it gives, in kW at the bus for each kWh of capacity"), Unit("kW/kWh"), Range(0d, 1e6)]
    public double MaxDischargeRate { get; init; } = 1;

    [Description("Share of the stored energy that is lost in a month of 730 hours"), Fraction]
    public double SelfDischargePerMonth { get; init; }

    public override Tunable UnitSize => CapacityKwh;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (SelfDischargePerMonth == 1)
            yield return new("1 would lose it all; write 1% or 0.01 for one per cent", [nameof(SelfDischargePerMonth)]);
        if (MinSoc > MaxSoc)
            yield return new(FormattableString.Invariant($"min_soc ({MinSoc}) is above max_soc ({MaxSoc})"), [nameof(MinSoc)]);
        else if (InitialSoc < MinSoc || InitialSoc > MaxSoc)
            yield return new(
                FormattableString.Invariant($"must lie between min_soc ({MinSoc}) and max_soc ({MaxSoc})"), [nameof(InitialSoc)]);
    }

    public StoreDefinition Prepare(string name, IModelBuilder model) =>
        SelfDischargePerMonth > 0 ? Define<Leaky>(model.Site.Time.StepHours) : Define<Tight>(model.Site.Time.StepHours);

    private StoreDefinition<Bank<TKind>> Define<TKind>(double hours)
        where TKind : struct =>
        new((batch, vector) => new(this, TotalSize(batch, vector), hours))
        {
            WarmUpDays = InitialSoc is null ? 14 : 0,
            ChargeEfficiency = ChargeEfficiency,
            MaxSoc = MaxSoc,
        };

    /// <summary>As a type argument it says that there is self-discharge, so that a battery without is compiled without.</summary>
    private readonly struct Leaky;

    private readonly struct Tight;

    private struct Bank<TKind>(Battery battery, Lanes capacityKwh, double hours) : IStoreModel
        where TKind : struct
    {
        private readonly Lanes floorKwh = battery.MinSoc * capacityKwh;
        private readonly Lanes ceilingKwh = battery.MaxSoc * capacityKwh;
        private readonly Lanes chargeRatingKw = battery.MaxChargeRate * capacityKwh;
        private readonly Lanes dischargeRatingKw = battery.MaxDischargeRate * capacityKwh;

        // Each factor stands with its inverse, since dividing is slow.
        private readonly Lanes kwhPerKwIn = battery.ChargeEfficiency * hours, kwInPerKwh = 1 / (battery.ChargeEfficiency * hours);

        // What flows out takes energy away, so the first of these is negative.
        private readonly Lanes kwhPerKwOut = -hours / battery.DischargeEfficiency, kwOutPerKwh = battery.DischargeEfficiency / hours;
        private readonly double retained = Math.Pow(1 - battery.SelfDischargePerMonth, hours / HoursInMonth);

        public Lanes CapacityKwh { get; } = capacityKwh;

        public Lanes StoredKwh { get; set; } = (battery.InitialSoc ?? battery.MinSoc) * capacityKwh;

        public readonly Lanes MaxChargeKw
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Lanes.Min(chargeRatingKw, (ceilingKwh - RetainedKwh) * kwInPerKwh);
        }

        public readonly Lanes MaxDischargeKw
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Lanes.Min(dischargeRatingKw, (RetainedKwh - floorKwh) * kwOutPerKwh);
        }

        private readonly Lanes RetainedKwh
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => typeof(TKind) == typeof(Leaky) ? Lanes.Max(floorKwh, StoredKwh * retained) : StoredKwh;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Step(int step, Lanes chargeKw, Lanes dischargeKw) =>
            StoredKwh = Lanes.Clamp(
                Lanes.MultiplyAdd(chargeKw, kwhPerKwIn, Lanes.MultiplyAdd(dischargeKw, kwhPerKwOut, RetainedKwh)), floorKwh, ceilingKwh);
    }
}
