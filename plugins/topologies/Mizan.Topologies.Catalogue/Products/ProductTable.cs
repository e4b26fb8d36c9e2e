namespace Mizan.Topologies;

/// <summary>Reads the catalogue, and makes each product's count a variable.</summary>
internal sealed class ProductTable(Catalogue options, Climate climate, IModelBuilder model)
{
    private const double MostUnits = 1e9;
    private readonly RecordTable table = new(options.Products, model);
    private readonly CurveTable? curves = options.PowerCurves is { } input ? new(input, model) : null;
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    public static Product[] Read(Catalogue options, Climate climate, IModelBuilder model) =>
        new ProductTable(options, climate, model).ReadAll();

    private Product[] ReadAll()
    {
        table.Alias("name", "product");
        table.Alias("kind", "type");
        table.Require("name", "kind", "capital", "life_years", "max_count");
        if (table.Rows == 0) throw table.Error("the table lists no product; give a row for each");
        Product[] products = [.. Enumerable.Range(0, table.Rows).Select(ReadProduct)];
        table.WarnOfUnread();
        curves?.WarnOfUnclaimed(model);
        return products;
    }

    private Product ReadProduct(int row)
    {
        string name = table.Text(row, "name");
        if (!names.Add(name)) throw table.Error(row, "name", $"two products are called '{name}'; give each a name of its own");
        var kind = ReadKind(row);
        double size = ReadSize(row, kind);
        var count = ReadCount(row, name, kind);
        var cost = ReadCost(row, kind);
        return new()
        {
            Name = name,
            Kind = kind,
            Size = size,
            Count = model.AddVariable(count),
            MostCount = count.Snap(count.Max),
            Cost = cost,
            LifetimeCost = LifetimeCost(cost, kind),
            MonthlyKwh = kind == Kind.Wind ? TurbineKwh(row, name, size) : kind == Kind.Pv ? ModuleKwh(row, size) : [],
            Running = kind == Kind.Generator ? Running(size, cost.OmPerHour) : default,
        };
    }

    private Kind ReadKind(int row) => table.Text(row, "kind").ToUpperInvariant().Replace(' ', '-').Replace('_', '-') switch
    {
        "WIND" or "WIND-TURBINE" or "TURBINE" => Kind.Wind,
        "PV" or "MODULE" or "SOLAR" => Kind.Pv,
        "GENERATOR" or "DIESEL" => Kind.Generator,
        "BATTERY" => Kind.Battery,
        "CONTROLLER" => Kind.Controller,
        "INVERTER" => Kind.Inverter,
        _ => throw table.Error(
            row, "kind", $"'{table.Text(row, "kind")}' is not a kind; write wind, pv, generator, battery, controller or inverter"),
    };

    private double ReadSize(int row, Kind kind)
    {
        if (kind == Kind.Battery)
        {
            return table.OptionalPositive(row, "capacity_kwh")
                ?? table.Positive(row, "capacity_ah") * table.Positive(row, "voltage_v") / 1000;
        }
        bool ratedInKw = kind != Kind.Controller || table.OptionalText(row, "rated_kw") != "";
        if (ratedInKw || table.OptionalPositive(row, "current_a") is not { } amperes) return table.Positive(row, "rated_kw");
        // Eq. 13.
        return amperes * options.DcVoltageV / 1000
            ?? throw table.Error(row, "current_a", "a rating in amperes needs system.dc_voltage_v; give that, or rated_kw");
    }

    private Variable ReadCount(int row, string name, Kind kind)
    {
        double min = Whole(row, "min_count", table.OptionalNumber(row, "min_count", 0, MostUnits) ?? 0);
        double max = Whole(row, "max_count", table.Number(row, "max_count", 0, MostUnits));
        double step = kind == Kind.Battery ? InSeries(row) : 1;
        if (min > max) throw table.Error(row, "min_count", $"min_count ({min}) is above max_count ({max})");
        double least = Math.Ceiling(min / step) * step;
        if (least > max || (max > 0 && max < step))
            throw table.Error(row, "max_count", $"{name} comes in strings of {step}, and no whole string fits its counts; raise max_count");
        return new($"{name}.count", least, max, step);
    }

    private double Whole(int row, string column, double number) =>
        double.IsInteger(number) ? number : throw table.Error(row, column, $"{column} must be a whole number, not {number}");

    /// <summary>Eq. 10.</summary>
    private double InSeries(int row)
    {
        if (options.DcVoltageV is not { } systemV) return 1;
        double volts = table.Positive(row, "voltage_v"), series = Math.Round(systemV / volts);
        return Math.Abs((series * volts) - systemV) < 1e-9 * systemV
            ? series
            : throw table.Error(row, "voltage_v", $"no string of {volts} V batteries makes the system's {systemV} V");
    }

    /// <summary>Installation is paid once; a replacement costs the product's price alone.</summary>
    private Cost ReadCost(int row, Kind kind) => new()
    {
        Per = CostBasis.Unit,
        Capital = table.Number(row, "capital") + (table.OptionalNumber(row, "installation") ?? 0),
        Replacement = table.Number(row, "capital"),
        OmPerYear = table.OptionalNumber(row, "om_per_year") ?? 0,
        OmPerHour = kind == Kind.Generator ? table.OptionalNumber(row, "om_per_hour") ?? 0 : 0,
        LifeYears = table.Number(row, "life_years", 0.01),
    };

    /// <summary>Eqs. 17 to 22, undiscounted. A generator's price is spread over its life; the rest are replaced whole.</summary>
    private double LifetimeCost(Cost cost, Kind kind)
    {
        double lives = options.Years / cost.LifeYears.GetValueOrDefault();
        double replacements = (kind == Kind.Generator ? lives : Math.Max(1, Math.Ceiling(lives - 1e-9))) - 1;
        return cost.Capital + (replacements * cost.Replacement) + (options.Years * cost.OmPerYear);
    }

    private double[] ModuleKwh(int row, double ratedKw)
    {
        double coefficient = table.OptionalNumber(row, "temperature_coefficient", -1e3, 1e3) ?? -0.005;
        if (coefficient is < -0.02 or > 0)
            throw table.Error(row, "temperature_coefficient", "this is a share for each °C, from -0.02 to 0; write -0.4%/°C as -0.004");
        double noctC = table.OptionalNumber(row, "noct", 20, 100) ?? 45;
        return Array.ConvertAll(climate.ModuleKwhPerKw(coefficient, noctC), kwh => kwh * ratedKw);
    }

    private double[] TurbineKwh(int row, string name, double ratedKw)
    {
        double cutOutMS = table.OptionalNumber(row, "cut_out_m_s", 1, 100) ?? 25;
        var curve = curves?.Claim(name, ratedKw, cutOutMS) ?? CurveFromSpeeds(row, name, ratedKw, cutOutMS);
        return climate.TurbineKwh(curve, table.Number(row, "hub_height_m", 1, 500));
    }

    private PowerCurve CurveFromSpeeds(int row, string name, double ratedKw, double cutOutMS)
    {
        if (table.OptionalNumber(row, "cut_in_m_s") is not { } cutInMS || table.OptionalNumber(row, "rated_m_s") is not { } ratedMS)
            throw table.Error(row, "name", $"{name} has no power curve; give its cut_in_m_s and rated_m_s, or its points in power_curves");
        if (cutInMS >= ratedMS || ratedMS > cutOutMS)
            throw table.Error(row, "rated_m_s", $"rated_m_s must lie above cut_in_m_s ({cutInMS}) and up to cut_out_m_s ({cutOutMS})");
        int exponent = (int)Whole(row, "exponent", table.OptionalNumber(row, "exponent", 1, 3) ?? 3);
        return PowerCurve.Rising(ratedKw, cutInMS, ratedMS, cutOutMS, exponent);
    }

    /// <summary>Eqs. 4 to 6.</summary>
    private RunningHour Running(double ratedKw, double omPerHour)
    {
        var diesel = options.Diesel
            ?? throw new InputException("the catalogue lists generators; add diesel, such as { hours_per_day: 6, fuel_price: 1 }");
        double kw = ratedKw * options.Efficiency.Generator, litres = diesel.LitresPerHour(ratedKw, kw);
        double co2Kg = diesel.Co2KgPerHour(ratedKw, kw);
        return new(kw, litres, co2Kg, litres * diesel.FuelPrice, co2Kg / 1000 * diesel.Co2PricePerTonne, omPerHour);
    }
}
