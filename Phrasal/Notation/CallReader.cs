using Call = System.Func<LogicNlp.Phrasal.PhraseContext, LogicNlp.Logic.Term?>;

namespace LogicNlp.Phrasal;

[Flags]
internal enum Section
{
    ParseTest = 1,
    ParseProcedure = 2,
    GenerateTest = 4,
    GenerateProcedure = 8,
    Demon = 16,
    Parsing = ParseTest | ParseProcedure,
    Generating = GenerateTest | GenerateProcedure,
    Any = Parsing | Generating | Demon,
}

/// <summary>Reads the tests and procedures of one phrase. A call gives a value, or null for false.</summary>
internal sealed class CallReader(Scope scope, Code code)
{
    private Section _section;

    /// <summary>See <see cref="Phrase.Products"/>.</summary>
    public List<Frame>? Products { get; private set; } = [];

    public Scope Scope => scope;

    public Func<PhraseContext, bool>? Test(List<SExpression> items, Section section)
    {
        _section = section;
        var tests = items.ConvertAll(item => (Run: Read(item), Name: item.Head ?? item.Key));
        return tests.Count == 0 ? null : context =>
        {
            foreach (var (run, name) in tests)
            {
                if (run(context) is not null)
                    continue;
                context.Reason = $"its test {name} fails";
                return false;
            }
            return true;
        };
    }

    public Action<PhraseContext>? Procedure(List<SExpression> items, Section section)
    {
        _section = section;
        var calls = items.ConvertAll(item => Read(item));
        return calls.Count == 0 ? null : context => calls.ForEach(call => call(context));
    }

    /// <summary>With <paramref name="givesValue"/>, a Prolog predicate has one more argument, for its result.</summary>
    public Call Read(SExpression item, bool givesValue = false)
    {
        if (item.Key is "#'" || item.Head is "lambda")
            throw scope.Error(item, "Lisp cannot run here; call a Prolog predicate or a C# function as (NAME ARGUMENT...)");
        if (item is not SList { Items: [SSymbol head, .. var written] })
            throw scope.Error(item, $"expected a call, (FUNCTION ARGUMENT...), found {Scope.Describe(item)}");
        var arguments = Scope.Items(written);
        var name = head.Key ?? head.Text;
        if (Builtins.All.TryGetValue(name, out var builtin))
        {
            if ((builtin.Sections & _section) == 0)
                throw scope.Error(head, $"{name} can be used only in {Builtins.Describe(builtin.Sections)}");
            return builtin.Takes(arguments.Count)
                ? builtin.Compile(this, arguments)
                : throw scope.Error(item, $"expected ({$"{name} {builtin.Parameters}".TrimEnd()})");
        }
        var operands = arguments.ConvertAll(argument => Value(argument, mayBeNew: true));
        Products = null;
        return (code.Options.Functions.GetValueOrDefault(head.Text) ?? code.Options.Functions.GetValueOrDefault(name)) is { } function
            ? Hosted(function, operands, head)
            : Prolog(name, operands, givesValue, head);
    }

    /// <summary>A variable, a constant, a new frame, or what a global variable of the paper stands for.</summary>
    public Func<PhraseContext, Term> Value(SExpression item, bool mayBeNew = false)
    {
        if (item.Key is "*pparse-root*" or "*pgen-node*")
            return context => context[context.Node.Value];
        if (item.Key is "*context*")
            return context => new ObjectTerm(context);
        if (item is SList { Head: "+" or "-" or "*" or "/" or "//" or "mod", Items: [_, _, ..] } sum)
        {
            var operands = Scope.Items(sum.Items[1..]).ConvertAll(operand => Value(operand));
            return context => new Compound(sum.Head!, operands.Select(operand => operand(context)));
        }
        var written = Written(item, mayBeNew);
        return item is SList ? context => context.Instantiate(written) : context => context[written];
    }

    /// <summary>What is written, with its variables. Only Prolog and C# can bring in a new one, so any other is a slip.</summary>
    private Term Written(SExpression item, bool mayBeNew = false)
    {
        if (!mayBeNew && item.Key is ['?', not '*', ..] key && !scope.Has(key[1..]))
        {
            var known = scope.Named.Select(each => $"?{CompiledPhrase.NameOf(each)}");
            throw scope.Error(item, $"{key} occurs nowhere else in this phrase{Suggestions.Hint(key, known)}");
        }
        scope.Declare(item);
        var written = scope.Read(item);
        if (item is SList && written.AsFrame is { } frame)
            Products?.Add(frame);
        return written;
    }

    public Frame Matcher(SExpression item) =>
        Written(item).AsFrame ?? throw scope.Error(item, "expected a frame to match, or the name of one");

    /// <summary>The name of a slot that a procedure sets. No check can tell of which class.</summary>
    public string Slot(SExpression item)
    {
        var slot = scope.Name(item, "a slot");
        Products?.Add(new Frame("", (slot, new Variable())));
        return slot;
    }

    public string List(SExpression item) => item.Key is ['*', 'l', 'e', 'x', 'r', 'e', 'f', '-', _, .., '*'] key
        ? key["*lexref-".Length..^1]
        : throw scope.Error(item, "expected a list of referents: *lexref-people*, *lexref-things* or another *lexref-NAME*");

    public string Demon(SExpression item) => scope.Name(item, "a demon") is var name && code.Demons.ContainsKey(name)
        ? name
        : throw scope.Error(item, $"there is no demon {name}; expected {Phrases.Or([.. code.Demons.Keys.Order(StringComparer.Ordinal)])}");

    private Call Hosted(HostPredicate function, List<Func<PhraseContext, Term>> operands, SSymbol head)
    {
        if (operands.Count != function.Inputs && operands.Count != function.Arity)
            throw scope.Error(
                head,
                $"expected {head.Text} with {function.Inputs} argument{(function.Inputs == 1 ? "" : "s")}, found {operands.Count}");
        return context =>
        {
            var values = operands.Select(operand => operand(context)).ToArray();
            var inputs = values[..function.Inputs];
            var result = function.Results(inputs, context.Budget).FirstOrDefault();
            return result is not (null or Atom("false")) && (values.Length == inputs.Length || context.Unify(values[^1], result))
                ? result
                : null;
        };
    }

    private Call Prolog(Atom name, List<Func<PhraseContext, Term>> operands, bool givesValue, SSymbol head)
    {
        var arity = operands.Count + (givesValue ? 1 : 0);
        if (code.Engine.Database.User.Resolve(Cell.Functor(name.Cell, arity)) is null)
        {
            var hint = Suggestions.Hint(name.Name, Builtins.All.Keys.Concat(code.Options.Functions.Keys));
            if (hint == "" && PredicateHints.For(name, arity, code.Engine.Database, withLibrary: false) is { } predicate)
                hint = $"; {predicate}";
            throw scope.Error(head, $"there is no function {name.Name}, and no Prolog predicate {name}/{arity}{hint}");
        }
        return context =>
        {
            Term[] result = givesValue ? [new Variable()] : [];
            var goal = name.Apply([.. operands.Select(operand => operand(context)), .. result]);
            if (!context.Prove(goal))
                return null;
            return givesValue ? context[result[0]] : Atoms.True;
        };
    }
}
