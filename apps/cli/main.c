/* The `ashlar` program: reads the command line and runs one subcommand. */
#include <stdio.h>
#include <string.h>

#include "ashlar/process.h"
#include "frame.h"

static int run(char **words) {
    if (*words && strcmp(*words, "--complete") == 0) {
        cli_complete(words + 1);
        return CLI_DONE;
    }
    if (*words && strcmp(*words, "--manual") == 0) {
        cli_print_manual();
        return CLI_DONE;
    }
    Cli cli = {0};
    CliRequest request = CLI_RUN;
    AshError error;
    if (!cli_parse(words, &cli, &request, &error))
        return cli_wrong_usage(&cli, "%s", error.message);
    if (request == CLI_RUN) return cli.subcommand->run(&cli);
    if (request == CLI_SHOW_HELP) cli_print_help(cli.subcommand);
    if (request == CLI_SHOW_VERSION) puts("ashlar " ASH_VERSION);
    return CLI_DONE;
}

int main(int count, char **arguments) {
    ash_process_survive_failed_writes(); /* or one could end the process before the last save */
    int status = run(arguments + (count > 0));
    bool output_lost = fflush(stdout) != 0 || ferror(stdout);
    if (output_lost && status == CLI_DONE) return cli_fail("cannot write to standard output");
    return status;
}
