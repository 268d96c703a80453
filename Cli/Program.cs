using LogicNlp.Cli;

return Tool.Run(args, Terminal.Open());
