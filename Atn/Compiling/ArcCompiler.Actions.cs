namespace LogicNlp.Atn;

// Actions, and the registers that they work on.
internal sealed partial class ArcCompiler
{
    private bool _isUnifying;

    private void Act(SExpression form)
    {
        if (form is not SList action || IsSending(form.Head) || form.Head is "to" or "jump")
        {
            throw Definition.Error(form, form switch
            {
                not SList => "expected an action in brackets",
                _ when IsSending(form.Head) => $"{form.Head} belongs on a push arc",
                _ => $"({form.Head} STATE) belongs at the end of an arc other than jump or pop",
            });
        }
        switch (action.Head)
        {
            case "setr" or "setrq" or "addl" or "addr":
                Set(action);
                break;
            case "liftr" or "liftu":
                Lift(action);
                break;
            case "hold":
                Hold(action);
                break;
            case "unify" when IsLenient:
                UnifyLeniently(action);
                break;
            case "unify":
                Unify(() => Unifiable(Arguments(action, 2, 2)[0]), () => Unifiable(action.Items[2]));
                break;
            case "cond":
                ActIf(action.Items[1..]);
                break;
            case "if":
                var branches = Arguments(action, 2, 3);
                Fork(branches[0], () => Act(branches[1]), () => Array.ForEach(branches[2..], Act));
                break;
            case "verify":
                _goals.Add(Required(Arguments(action, 1, 1)[0]));
                break;
            default:
                _goals.Add(
                    action.Head == "prolog" || Function(action.Head) is not null
                        ? Test(action)
                        : throw Definition.Error(
                            action,
                            $"expected an action, found {Describe(action)}{Suggestions.Hint(action.Head ?? "", ActionNames.All)}"));
                break;
        }
    }

    private void ActIf(SExpression[] clauses)
    {
        Layouts.RequireStack();
        if (clauses is [SList { Items: [var test, .. var actions] }, ..])
            Fork(test, () => Array.ForEach(actions, Act), () => ActIf(clauses[1..]));
        else if (clauses.Length > 0)
            throw Definition.Error(clauses[0], "expected a clause: (TEST ACTION...)");
    }

    /// <summary>Whatever either branch changes gets a new variable, which each binds to its own value.</summary>
    private void Fork(SExpression test, params Action[] branches)
    {
        var condition = Alone(test);
        var (assigned, place) = (_assigned, _place);
        var outcomes = Array.ConvertAll(branches, branch =>
        {
            (_assigned, _place) = (new(assigned), place);
            var goal = Apart(() =>
            {
                branch();
                return Atoms.True;
            });
            return (Goal: goal, Assigned: _assigned, Place: _place);
        });
        _assigned = outcomes
            .SelectMany(outcome => outcome.Assigned.Keys)
            .Distinct()
            .ToDictionary(name => name, Term (_) => Output(_compiler.HasVariables));
        _place = place with { Held = new Variable(), Gensyms = new Variable() };
        var goals = Array.ConvertAll(outcomes, outcome => Goals.And(
        [
            outcome.Goal,
            Goals.Unify(_place.Held, outcome.Place.Held),
            Goals.Unify(_place.Gensyms, outcome.Place.Gensyms),
            .. _assigned.Select(each => Goals.Unify(each.Value, outcome.Assigned.GetValueOrDefault(each.Key) ?? Initial(each.Key))),
        ]));
        _goals.Add(Goals.If(condition, goals[0], goals[1]));
    }

    private void Set(SList action)
    {
        var (name, form) = Operands(action, defaultsToRegister: false);
        var value = action.Head == "setrq" ? Quoted(form!) : Value(form!);
        var assigned = action.Head switch
        {
            "addl" => Atoms.Dot[value, Current(name)],
            "addr" => Append(Current(name), Term.List([value])),
            _ => value,
        };
        Assign(name, assigned, action);
    }

    private void Lift(SList action)
    {
        var (name, form) = Operands(action, defaultsToRegister: true);
        if (action.Head == "liftu")
        {
            _level.UnifiedAbove.TryAdd(name, action);
            Unify(() => Current(Level.Above + name), () => form is null ? Logical(name, action) : Unifiable(form));
            return;
        }
        _level.Lifted.TryAdd(name, action);
        _level.Declare(Level.Above + name);
        _assigned[Level.Above + name] = Noted(name, form is null ? Read(name, action) : Value(form));
    }

    /// <summary>Without a category, the constituent's first item is taken for it.</summary>
    private void Hold(SList action)
    {
        _compiler.Holds = true;
        var forms = Arguments(action, 1, 2);
        var value = Value(forms[^1]);
        var category = forms switch
        {
            [{ Key: null or ['$', ..] } computed, _] => Inspected(Value(computed)),
            [var given, _] => Quoted(given),
            _ => Pair(value).First,
        };
        _place = _place with { Held = Atoms.Dot[new Compound("held", category, value, Current(Level.Self)), _place.Held] };
    }

    private (string Name, SExpression? Form) Operands(SList action, bool defaultsToRegister)
    {
        var operands = Arguments(action, defaultsToRegister ? 1 : 2, 2);
        return (RegisterName(operands[0]), operands.ElementAtOrDefault(1));
    }

    private string RegisterName(SExpression item) => Bare(item).Key?.TrimStart('$') is { Length: > 0 } name and not "*" ? name
        : throw Definition.Error(item, "expected the name of a register");

    private SExpression[] Arguments(SList form, int least, int most)
    {
        if (form.Items.Length - 1 is var count && count >= least && count <= most)
            return form.Items[1..];
        var wanted = most switch
        {
            _ when most == least => $"{least}",
            int.MaxValue => $"at least {least}",
            _ => $"{least} to {most}",
        };
        throw Definition.Error(form, $"expected {form.Head} with {wanted} argument{(most == 1 ? "" : "s")}, found {count}");
    }

    private void Assign(string name, Term value, SExpression place)
    {
        _level.Declare(name);
        _level.Assigned.TryAdd(name, place);
        _assigned[name] = Noted(name, value);
    }

    /// <summary>Notes whether a value that goes into a register may have logical variables.</summary>
    private Term Noted(string name, Term value)
    {
        if (IsOpen(value))
            _compiler.Open.Add(name);
        return value;
    }

    private Term Read(string name, SExpression place)
    {
        _level.Read.TryAdd(name, place);
        return Current(name);
    }

    private Term Logical(string name, SExpression place)
    {
        _level.Unified.TryAdd(name, place);
        return Current(name);
    }

    private Term Unifiable(SExpression form)
    {
        _isUnifying = true;
        var value = Value(form);
        _isUnifying = false;
        return value;
    }

    private bool IsOpen(Term value) => value.Variables().Any(_open.Contains);

    /// <summary>Notes that something will depend on how far the value is bound.</summary>
    private Term Inspected(Term value)
    {
        if (IsOpen(value))
            (_level.Inspects, _early) = (true, null);
        return value;
    }

    /// <summary>A variable for what a goal computes.</summary>
    private Variable Output(bool isOpen = false)
    {
        var variable = new Variable();
        _late.Add(variable);
        if (isOpen)
            _open.Add(variable);
        return variable;
    }

    private static string Describe(SList form) =>
        form.Items is [SSymbol name, ..] ? $"`{name.Text}`" : "a list that does not start with a name";
}
