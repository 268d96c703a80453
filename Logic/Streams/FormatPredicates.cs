using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>The directives that a program has added to <c>format/2</c>.</summary>
internal sealed class FormatPredicates : EnginePart
{
    // Made on first use, since every directive of every format is looked up here.
    private ConcurrentDictionary<int, Handler>? _byCode;

    public static void Define(BuiltinTable table)
    {
        table.Do("$set_format_predicate", (m, code, module, indicator) =>
        {
            if (!m.Has(indicator, Cell.Functor(Atoms.Slash.Cell, 2)))
                throw m.Expected("predicate_indicator", indicator);
            var name = m.RequireAtom(m.Argument(indicator, 0));
            var handler = new Handler(m.RequireName(module), name.Text, m.RequireNatural(m.Argument(indicator, 1)));
            m.RetainName(name);
            LazyInitializer.EnsureInitialized(ref m.Engine.Part<FormatPredicates>()._byCode)[m.RequireCode(code)] = handler;
        });
        table.Enumerate("$format_predicate", 4, m =>
            from pair in m.Engine.Part<FormatPredicates>()._byCode?.ToArray() ?? []
            select new Term[] { pair.Key, pair.Value.Module, pair.Value.Name, pair.Value.Arity });
    }

    public Handler? Find(int code) => _byCode?.GetValueOrDefault(code);

    /// <summary>A predicate that takes the directive's number, and then its arguments.</summary>
    internal sealed record Handler(string Module, string Name, long Arity);
}
