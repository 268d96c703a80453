using System.Security;

namespace LogicNlp.Logic;

/// <summary>The working directory, environment variables, temporary names and the time zone.</summary>
internal static class SurroundingsBuiltins
{
    private const int BytesPerEntry = 64;

    // The stamps of the years 2 to 9998, within which .NET knows a zone's rules.
    private const double EarliestStamp = -62_104_060_800;
    private const double LatestStamp = 253_370_764_799;

    public static void Define(BuiltinTable table)
    {
        table.Add("working_directory", WorkingDirectory);
        table.Add("getenv", (m, name, value) =>
            Of(m).Variable(RequireVariable(m, name)) is { } text && m.Unify(value, m.NewAtom(text)));
        table.Do("setenv", (m, name, value) => Set(m, RequireVariable(m, name), m.RequireText(value)));
        table.Do("unsetenv", (m, name) => Set(m, RequireVariable(m, name), null));
        table.Add("$temporary_name", TemporaryName);
        table.Add("$local_zone", LocalZone);
    }

    private static Surroundings Of(Machine m) => m.Engine.Part<Surroundings>();

    private static bool WorkingDirectory(Machine m, Cell old, Cell wanted)
    {
        var current = Files.Allow(m.Engine, ".");
        var folder = Files.WithSlashes(Files.Attempt(current, () => Path.GetFullPath(current)));
        if (!m.Unify(old, m.NewAtom(folder.EndsWith('/') ? folder : $"{folder}/")))
            return false;
        wanted = m.Dereference(wanted);
        if (m.AtomicText(wanted) is "" || wanted == m.Dereference(old))
            return true;
        var path = Files.RequirePath(m, wanted);
        Of(m).WorkingDirectory = Directory.Exists(path) ? Path.GetFullPath(path) : throw Errors.Existence("directory", m.Culprit(wanted));
        return true;
    }

    private static string RequireVariable(Machine m, Cell name)
    {
        var text = m.RequireText(name);
        Files.RequirePermission(m.Engine, text);
        return text;
    }

    private static void Set(Machine m, string name, string? value)
    {
        if (name.Length == 0 || name.AsSpan().ContainsAny('=', '\0'))
            throw Errors.Domain("variable_name", name);
        m.ReserveText((long)name.Length + (value?.Length ?? 0));
        var growth = Of(m).SetVariable(name, value) * sizeof(char);
        if (growth > 0)
            m.Retain(growth);
        else
            m.Release(-growth);
    }

    /// <summary>A name that nobody can guess. A file of that name is deleted when the engine is disposed.</summary>
    private static bool TemporaryName(Machine m, Cell label, Cell ending, Cell name)
    {
        var (middle, last) = (m.RequireText(label), m.RequireText(ending));
        var path = Files.Allow(m.Engine, Path.Join(Path.GetTempPath(), $"logicnlp_{middle}_{Guid.NewGuid():N}{last}"));
        if ((middle + last).AsSpan().ContainsAny('/', '\\'))
            throw Errors.Domain("file_base_name", middle + last);
        m.Retain(BytesPerEntry + ((long)path.Length * sizeof(char)));
        Of(m).NoteTemporary(path);
        return m.Unify(name, m.NewAtom(Files.WithSlashes(path)));
    }

    /// <summary>Gives the seconds west of Greenwich at that moment, the name of the zone, and whether it is summer time.</summary>
    private static bool LocalZone(Machine m, Cell stamp, Cell offset, Cell name, Cell isSummer)
    {
        var seconds = m.NumberOf(m.RequireNumber(stamp)).ToDouble();
        var moment = DateTime.UnixEpoch.AddSeconds(double.IsNaN(seconds) ? 0 : Math.Clamp(seconds, EarliestStamp, LatestStamp));
        var zone = Of(m).OwnVariable("TZ") is { } chosen ? ZoneNamed(chosen.TrimStart(':')) : TimeZoneInfo.Local;
        var summer = zone.IsDaylightSavingTime(moment);
        var title = summer ? zone.DaylightName : zone.StandardName;
        return m.Unify(offset, Cell.Integer(-(long)zone.GetUtcOffset(moment).TotalSeconds))
            && m.Unify(name, m.NewAtom(title == TimeZoneInfo.Utc.StandardName ? "UTC" : title))
            && m.Unify(isSummer, summer ? Atoms.True : Atoms.False);
    }

    /// <summary>An unknown zone is UTC, as in the C library.</summary>
    private static TimeZoneInfo ZoneNamed(string name)
    {
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error) when (error is TimeZoneNotFoundException or InvalidTimeZoneException or SecurityException)
        {
            return TimeZoneInfo.Utc;
        }
    }
}
