namespace LogicNlp.Logic;

/// <summary>A flag that the engine knows.</summary>
/// <param name="Value">Its first value.</param>
/// <param name="Choices">The atoms that it may be set to, between spaces; <see cref="Any"/>; or null if it cannot be changed.</param>
/// <param name="Apply">Gives a new value its effect.</param>
internal sealed record FlagDefinition(Term Value, string? Choices = null, Action<EngineState, string>? Apply = null)
{
    public const string Any = "";
    public const string Boolean = "true false";
}

/// <summary>ISO's flags and SWI-Prolog's.</summary>
internal static class FlagDefinitions
{
    private const string Boolean = FlagDefinition.Boolean;

    // The release of SWI-Prolog that the engine follows, which programs compare with.
    private const int SwiVersion = 90004;

    // Programs written for SWI-Prolog read or set these, and mean the same whatever they are.
    private const string TrueWithoutEffect = "optimise_unify generate_debug_info autoload last_call_optimisation gc debug_on_error "
        + "report_error fileerrors warn_override_implicit_import toplevel_print_anon colon_sets_calling_context";

    private const string FalseWithoutEffect = "optimise xref tty_control threads verbose_autoload verbose_file_search "
        + "traditional protect_static_code sandboxed_load qcompile debug_on_interrupt compile_meta_arguments toplevel_residue_vars "
        + "toplevel_print_factorized backtrace_show_lines readline table_incremental table_subsumptive table_shared optimise_debug";

    public static OrderedDictionary<string, FlagDefinition> All { get; } = Create();

    private static OrderedDictionary<string, FlagDefinition> Create()
    {
        var all = new OrderedDictionary<string, FlagDefinition>();
        AddFacts(all);
        AddSettings(all);
        AddWithoutEffect(all);
        return all;
    }

    private static void AddFacts(OrderedDictionary<string, FlagDefinition> all)
    {
        all["bounded"] = new("false");
        all["max_integer"] = new(long.MaxValue);
        all["min_integer"] = new(long.MinValue);
        all["integer_rounding_function"] = new("toward_zero");
        all["max_arity"] = new(Cells.MaxArity);
        all["max_procedure_arity"] = new(Predicate.MaxArity);
        all["max_tagged_integer"] = new(Cells.MaxInteger);
        all["min_tagged_integer"] = new(Cells.MinInteger);
        all["max_char_code"] = new(CodePoints.Max);
        all["float_max"] = new(double.MaxValue);
        all["float_min"] = new(Math.ScaleB(1, -1022));
        all["address_bits"] = new(64);
        all["cpu_count"] = new(1);
        all["dialect"] = new("logicnlp");
        all["version"] = new(SwiVersion);
        all["version_data"] = new(new Compound("swi", SwiVersion / 10000, SwiVersion / 100 % 100, SwiVersion % 100, Atoms.Nil));
        all["unix"] = new(OperatingSystem.IsWindows() ? "false" : "true");
        all["windows"] = new(OperatingSystem.IsWindows() ? "true" : "false");
        all["var_prefix"] = new("false", "false");
        all["allow_variable_name_as_functor"] = new("false", "false");
        all["allow_dot_in_atom"] = new("false", "false");
        all["rational_syntax"] = new("compatibility", "compatibility");
        all["float_rounding"] = new("to_nearest", "to_nearest");
        all["float_underflow"] = new("ignore", "ignore");
    }

    private static void AddSettings(OrderedDictionary<string, FlagDefinition> all)
    {
        const string quotes = "string codes chars atom";
        all["argv"] = new(Atoms.Nil, FlagDefinition.Any);
        all["char_conversion"] = new("off", "on off");
        all["color_term"] = new("true", Boolean);
        all["debug"] = new("off", "on off");
        all["unknown"] = new("error", "error fail warning", (engine, value) => engine.Unknown = Parse<UnknownAction>(value));
        all["occurs_check"] = new("false", "true false error", (engine, value) => engine.OccursCheck = Parse<OccursCheck>(value));
        all["iso_errors"] = new("true", Boolean);
        all["iso"] = Syntax("false", Boolean, (rules, value) => rules with { IsStrict = value == "true" });
        all["double_quotes"] = Syntax("string", quotes, (rules, value) => rules with { DoubleQuotes = Parse<DoubleQuotes>(value) });
        all["back_quotes"] = Syntax("codes", quotes, (rules, value) => rules with { BackQuotes = Parse<DoubleQuotes>(value) });
        all["character_escapes"] = Syntax("true", Boolean, (rules, value) => rules with { HasEscapes = value == "true" });
        all["prefer_rationals"] = Arithmetic("false", "true", ArithmeticRules.ExactQuotients);
        all["float_overflow"] = Arithmetic("error", "infinity", ArithmeticRules.InfiniteOverflow);
        all["float_zero_div"] = Arithmetic("error", "infinity", ArithmeticRules.InfiniteQuotients);
        all["float_undefined"] = Arithmetic("error", "nan", ArithmeticRules.UndefinedIsNaN);
    }

    private static void AddWithoutEffect(OrderedDictionary<string, FlagDefinition> all)
    {
        foreach (var name in TrueWithoutEffect.Split(' '))
            all[name] = new("true", FlagDefinition.Any);
        foreach (var name in FalseWithoutEffect.Split(' '))
            all[name] = new("false", FlagDefinition.Any);
        var writeOptions = Term.List([new Compound("quoted", "true"), new Compound("portray", "true")]);
        foreach (var name in "answer_write_options toplevel_print_options debugger_write_options print_write_options".Split(' '))
            all[name] = new(writeOptions, FlagDefinition.Any);
        all["encoding"] = new("utf8", FlagDefinition.Any);
        all["verbose"] = all["verbose_load"] = new("silent", FlagDefinition.Any);
        all["on_error"] = all["on_warning"] = new("print", FlagDefinition.Any);
        all["emulated_dialect"] = new("swi", FlagDefinition.Any);
        all["access_level"] = new("user", FlagDefinition.Any);
        all["write_attributes"] = new("ignore", FlagDefinition.Any);
        all["determinism_error"] = new("error", "error warning silent");
        all["table_space"] = new(Store.DefaultMemoryLimit, FlagDefinition.Any);
    }

    private static T Parse<T>(string name)
        where T : struct => Enum.Parse<T>(name, ignoreCase: true);

    private static FlagDefinition Syntax(string first, string choices, Func<SyntaxRules, string, SyntaxRules> change) =>
        new(first, choices, (engine, value) => engine.Syntax = change(engine.Syntax, value));

    private static FlagDefinition Arithmetic(string off, string on, ArithmeticRules rule) =>
        new(off, $"{off} {on}", (engine, value) => engine.Arithmetic = value == on ? engine.Arithmetic | rule : engine.Arithmetic & ~rule);
}
