namespace Mizan.Optimizers.Tests;

public enum EquipmentFault
{
    None,
    DividesByItsSize,
    ForgetsTheStepLength,
    NeverEmpties,
    ReadsOneLane,
    OrdersNaN,
    Throws,
}

/// <summary>A lossless store with one of the faults that authors make.</summary>
[Component("faulty-store", "Has the fault that it is given")]
internal sealed class FaultyStore : Equipment, IStore
{
    public required Tunable CapacityKwh { get; init; }

    public EquipmentFault Fault { get; init; }

    public override Tunable UnitSize => CapacityKwh;

    public StoreDefinition Prepare(string name, IModelBuilder model) =>
        new StoreDefinition<Tank>((batch, vector) => new(Fault, TotalSize(batch, vector), model.Site.Time.StepHours));

    private struct Tank(EquipmentFault fault, Lanes capacityKwh, double stepHours) : IStoreModel
    {
        public readonly Lanes CapacityKwh => fault == EquipmentFault.ReadsOneLane ? capacityKwh[0] : capacityKwh;

        public Lanes StoredKwh { get; set; }

        public readonly Lanes MaxChargeKw => Lanes.Max(0, CapacityKwh - StoredKwh) / stepHours;

        public readonly Lanes MaxDischargeKw => fault == EquipmentFault.DividesByItsSize ? StoredKwh / CapacityKwh : StoredKwh / stepHours;

        public void Step(int step, Lanes chargeKw, Lanes dischargeKw)
        {
            var netKw = fault == EquipmentFault.NeverEmpties ? chargeKw : chargeKw - dischargeKw;
            StoredKwh = Lanes.Clamp(StoredKwh + (netKw * (fault == EquipmentFault.ForgetsTheStepLength ? 1 : stepHours)), 0, CapacityKwh);
        }
    }
}

/// <summary>Load following, with one of the faults that authors make.</summary>
[Dispatch("faulty-rule", "Has the fault that it is given")]
internal sealed class FaultyRule : IDispatch
{
    public EquipmentFault Fault { get; init; }

    public RuleDefinition Prepare(Roles present, IModelBuilder model) => new RuleDefinition<Rule>((_, _) => new(Fault));

    private readonly struct Rule(EquipmentFault fault) : IDispatchRule
    {
        public void Decide<TStep>(ref TStep step)
            where TStep : IDispatchStep, allows ref struct => step.Supply(fault switch
            {
                EquipmentFault.OrdersNaN => step.DeficitKw * step.MaxDischargeKw / step.MaxDischargeKw,
                EquipmentFault.ReadsOneLane => step.StateOfCharge[0] < 0.5 ? step.DeficitKw : 0,
                EquipmentFault.Throws => throw new NotSupportedException("Out of order."),
                _ => step.DeficitKw - step.MaxDischargeKw,
            });
    }
}
