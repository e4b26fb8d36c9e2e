namespace Mizan.Engine;

/// <summary>What sets each channel apart.</summary>
internal static class Channels
{
    public static readonly Channel[] OfSun = [Channel.Ghi, Channel.Dni, Channel.Dhi, Channel.PlaneIrradiance, Channel.Temperature];

    public static bool IsIrradiance(this Channel channel) =>
        channel is Channel.Ghi or Channel.Dni or Channel.Dhi or Channel.PlaneIrradiance;

    public static bool IsWeather(this Channel channel) => channel.IsIrradiance() || channel is Channel.Temperature or Channel.WindSpeed;

    /// <summary>A tariff or a switch keeps its last value through a gap: half way between two tariffs is no tariff.</summary>
    public static bool IsHeld(this Channel channel) => channel is Channel.Price or Channel.Number;

    public static string Noun(this Channel channel) => channel switch
    {
        Channel.Load => "load",
        Channel.OutputPerKw => "output per kW",
        Channel.Price => "price",
        Channel.Ghi => "global irradiance",
        Channel.Dni => "direct irradiance",
        Channel.Dhi => "diffuse irradiance",
        Channel.PlaneIrradiance => "irradiance on the plane",
        Channel.Temperature => "temperature",
        Channel.WindSpeed => "wind speed",
        _ => "value",
    };

    /// <summary>The units that messages offer, its own first.</summary>
    public static string[] Units(this Channel channel) => channel switch
    {
        Channel.Load => ["kW", "W", "MW", "Wh", "kWh", "MWh"],
        Channel.OutputPerKw => ["kW/kW", "W/kW", "%"],
        Channel.Price => ["$/kWh", "$/MWh", "ct/kWh"],
        Channel.Number => ["fraction", "%"],
        Channel.Temperature => ["°C", "K", "°F"],
        Channel.WindSpeed => ["m/s", "km/h", "mph", "kn"],
        _ => ["W/m2", "kW/m2", "Wh/m2", "kWh/m2", "J/m2", "MJ/m2"],
    };
}
