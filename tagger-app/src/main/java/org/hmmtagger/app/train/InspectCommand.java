package org.hmmtagger.app.train;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.ModelOption;
import org.hmmtagger.io.Models;
import org.hmmtagger.report.internal.corpus.ModelReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Shows how a model was trained and what it holds.")
public final class InspectCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL", description = ModelOption.HELP)
    String modelName = "";

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.out().print(ModelReport.of(Models.load(modelName)));
        return 0;
    }
}
