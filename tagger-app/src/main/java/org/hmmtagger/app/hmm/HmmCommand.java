package org.hmmtagger.app.hmm;

import picocli.CommandLine.Command;

@Command(
        name = "hmm",
        description = "Works with hidden Markov models of symbols or numbers, kept as JSON.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            DecodeCommand.class,
            ScoreCommand.class,
            PosteriorsCommand.class,
            FilterCommand.class,
            ForecastCommand.class,
            HmmExplainCommand.class,
            EstimateCommand.class,
            FitCommand.class,
            SampleCommand.class,
            StationaryCommand.class,
            ImportCommand.class,
            SmoothersCommand.class
        })
public final class HmmCommand {}
