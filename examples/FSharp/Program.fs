module LogicNlp.Examples.FSharp

open LogicNlp.Logic

let prolog = PrologText.From

[<EntryPoint>]
let main _ =
    use engine = new Engine()
    engine.Consult "age(ada, 36). age(byron, 17)."

    for name in [ "ada"; "byron"; "x, _) ; true ; age(x" ] do
        let isAdult = engine.Prove(prolog $"age({name}, Age), Age >= {18}")
        System.Console.WriteLine $"{name}: {isAdult}"

    0
