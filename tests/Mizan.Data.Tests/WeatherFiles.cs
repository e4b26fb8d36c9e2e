using static Mizan.Data.Tests.Sites;

namespace Mizan.Data.Tests;

/// <summary>One made-up weather at 30° N, 30° E (UTC+2), written in each format by that format's own convention.</summary>
internal static class WeatherFiles
{
    private const string PowerHeader = """
        -BEGIN HEADER-
        NASA/POWER Hourly
        Dates (month/day/year): 01/01/2023 through 12/31/2023 in LST
        Location: Latitude  30.0   Longitude 30.0
        Parameter(s):
        ALLSKY_SFC_SW_DWN     Irradiance (Wh/m^2)
        T2M     Temperature at 2 Meters (C)
        WS10M     Wind Speed at 10 Meters (m/s)
        -END HEADER-

        """;

    public static string[] Formats =>
        ["epw", "tmy3", "nsrdb", "pvgis", "pvgis-json", "pvgis-epw", "power", "power-json", "ninja", "ninja-json", "open-meteo",
            "open-meteo-json", "table"];

    /// <summary>The irradiance of the hour that starts at a local time.</summary>
    public static int Ghi(DateTime local) => Math.Max(0, 700 + local.Day - (int)(130 * Math.Abs(local.Hour - 11.5)));

    public static string Monthly =>
        PowerHeader.Replace("Wh/m^2", "kW-hr/m^2/day") + "PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN\n"
        + "ALLSKY_SFC_SW_DWN,2021,3,4,5,6,6,6,6,6,6,5,4,3,9\nALLSKY_SFC_SW_DWN,2022,4,4,5,6,6,6,6,6,6,5,4,-999,9\n"
        + "WS10M,2021,5,5,5,5,5,5,5,5,5,5,5,5,9\n";

    public static string Write(string format, int hours = 8760)
    {
        var times = Hours(2023).Take(hours).ToList();
        string Json(Func<DateTime, FormattableString> item) => Lines("", times, item)[1..].Replace('\n', ',');
        static int Utc(DateTime time) => Ghi(time.AddHours(2));
        // February is of a leap year, so that its last hour is stamped 24:00 on the 28th.
        static int Typical(DateTime time) => time.Month == 2 ? 1996 : 2000 + time.Month;
        static string Epw(string comment) =>
            "LOCATION,Café,-,-,-,1,30,30,2,0\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\n"
            + $"HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\nCOMMENTS 1,\nCOMMENTS 2,{comment}\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31";
        return format switch
        {
            "epw" => Lines(Epw(""), times,
                t => $"{Typical(t)},{t.Month},{t.Day},{t.Hour + 1},60,?,20,0,0,0,0,0,0,{Ghi(t)},9999,9999,0,0,0,0,0,5"),
            "pvgis-epw" => Lines(Epw("Irradiance Time Offset (h):-0.5"), times,
                t => $"2023,{t.Month},{t.Day},{t.Hour + 1},0,?,20,0,0,0,0,0,0,{Utc(t)},9999,9999,0,0,0,0,0,5"),
            "tmy3" => Lines(
                "1,\"A, B\",XX,2.0,30.0,30.0,0\nDate (MM/DD/YYYY),Time (HH:MM),ETRN (W/m^2),GHI (W/m^2),GHI source,Dry-bulb (C),Wspd (m/s)",
                times, t => $"{t:MM/dd}/{Typical(t)},{t.Hour + 1:00}:00,0,{Ghi(t)},1,20,5"),
            "nsrdb" => Lines(
                "Source,Latitude,Longitude,Time Zone,Local Time Zone\nNSRDB,30,30,0,2\n"
                + "Year,Month,Day,Hour,Minute,Clearsky GHI,GHI,Temperature,Wind Speed",
                times, t => $"2023,{t.Month},{t.Day},{t.Hour},30,1,{Utc(t)},20,5"),
            "pvgis" => Lines(
                "Latitude (decimal degrees): 30.0\nLongitude (decimal degrees): 30.0\nElevation (m): 1\nIrradiance Time Offset (h): 0.5\n"
                + "time(UTC),T2m,G(h),WS10m",
                times, t => $"{t:yyyyMMdd:HHmm},20,{Utc(t)},5") + "\n\nT2m: air temperature",
            "pvgis-json" => """{"inputs":{"location":{"latitude":30,"longitude":30,"irradiance_time_offset":0.5}},"""
                + """ "outputs":{"tmy_hourly":["""
                + Json(t => $"{{\"time(UTC)\":\"{t:yyyyMMdd:HHmm}\",\"T2m\":20,\"G(h)\":{Utc(t)},\"WS10m\":5}}") + "]}}",
            "power" => Lines(PowerHeader + "YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS10M", times,
                t => $"2023,{t.Month},{t.Day},{t.Hour},{Ghi(t)},20,5"),
            "power-json" => """{"geometry":{"coordinates":[30,30,1]},"header":{"time_standard":"UTC"},"""
                + """ "properties":{"parameter":{"ALLSKY_SFC_SW_DWN":{"""
                + Json(t => $"\"{t:yyyyMMddHH}\":{Utc(t)}") + "},\"T2M\":{" + Json(t => $"\"{t:yyyyMMddHH}\":20") + "},\"WS10M\":{"
                + Json(t => $"\"{t:yyyyMMddHH}\":5") + "}}}}",
            "ninja" => Lines(
                "# Renewables.ninja Weather\n# {\"params\": {\"lat\": \"30\", \"lon\": \"30\"}}\ntime,local_time,t2m,swgdn,wind_speed",
                times, t => $"{t:yyyy-MM-dd HH:mm},{t.AddHours(2):yyyy-MM-dd HH:mm},20,{Utc(t)},5"),
            "ninja-json" => "{\"data\":{"
                + Json(t => $"\"{(t - DateTime.UnixEpoch).TotalMilliseconds}\":{{\"t2m\":20,\"swgdn\":{Utc(t)},\"wind_speed\":5}}")
                + """},"metadata":{"params":{"lat":"30","lon":"30"}}}""",
            "open-meteo" => Lines(
                "latitude,longitude,utc_offset_seconds,timezone\n30,30,0,GMT\n\n"
                + "time,temperature_2m (°C),shortwave_radiation (W/m²),wind_speed_10m (km/h)",
                times, t => $"{t.AddHours(1):yyyy-MM-ddTHH:mm},20,{Utc(t)},18") + "\n\ntime,rain_sum (mm)\n2023-01-01,0",
            "open-meteo-json" => """{"latitude":30,"longitude":30,"utc_offset_seconds":7200,"""
                + """ "hourly_units":{"temperature_2m":"°F","wind_speed_10m":"km/h"},"hourly":{"time":["""
                + Json(t => $"\"{t.AddHours(1):s}\"") + "],\"shortwave_radiation\":[" + Json(t => $"{Ghi(t)}") + "],\"temperature_2m\":["
                + Json(_ => $"68")
                + "],\"wind_speed_10m\":[" + Json(_ => $"18") + "]}}",
            _ => Lines("Time,GHI_W_m2,Air temperature (K),Wind speed (m/s)", times, t => $"{t:s},{Ghi(t)},293.15,5"),
        };
    }
}
