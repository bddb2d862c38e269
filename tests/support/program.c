#include "support/program.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"

enum { SIGNAL_STATUS = 128, CANNOT_START = 127 };

struct Program {
    pid_t id;
    FILE *input, *output; /* pipes */
    FILE *errors;         /* a file, so that the child never waits for it to be read */
    char *line;
    size_t line_capacity;
};

static ARRAY(char *) kept_texts;

/* Reads what is left of a stream, and closes it. */
static const char *keep_rest(FILE *stream) {
    char *text = NULL, buffer[BUFSIZ];
    size_t size = 0;
    FILE *copy = open_memstream(&text, &size);
    assert_non_null(copy);
    for (size_t count; (count = fread(buffer, 1, sizeof buffer, stream)) > 0;) {
        fwrite(buffer, 1, count, copy);
    }
    fclose(copy);
    fclose(stream);
    return ARRAY_PUSH(kept_texts, text);
}

static FILE *file_holding(const char *text) {
    FILE *file = tmpfile();
    assert_non_null(file);
    fputs(text, file);
    rewind(file);
    return file;
}

static void set_environment(const char *const *changes) {
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    setenv("ALSOFT_DRIVERS", "null", 1);
    setenv("HOME", scratch_path("home"), 1);
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
    for (; changes && *changes; changes++) {
        if (strchr(*changes, '=')) {
            putenv((char *)*changes);
        } else {
            unsetenv(*changes);
        }
    }
}

_Noreturn static void become_program(const ProgramDesc *desc, const char *name,
                                     const int *streams) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    signal(SIGPIPE, SIG_DFL);
    for (int i = 0; i < 3; i++) dup2(streams[i], i);
    set_environment(desc->environment);
    ARRAY(const char *) words = {0};
    ARRAY_PUSH(words, name);
    for (const char *const *word = desc->arguments; word && *word; word++) ARRAY_PUSH(words, *word);
    ARRAY_PUSH(words, NULL);
    if (!desc->folder || chdir(desc->folder) == 0) execvp(name, (char *const *)words.items);
    perror(name);
    _exit(CANNOT_START);
}

Program *program_start(const ProgramDesc *desc) {
    const char *name = desc->program ? desc->program : getenv("ASHLAR_PROGRAM");
    if (!name) {
        fail_msg("%s", "set ASHLAR_PROGRAM to the absolute path of the program, as CTest does");
        abort();
    }
    scratch_path(""); /* the folder must be this process's, not the child's */
    signal(SIGPIPE, SIG_IGN);

    int input[2], output[2];
    assert_int_equal(pipe2(input, O_CLOEXEC), 0);
    assert_int_equal(pipe2(output, O_CLOEXEC), 0);
    FILE *whole_input = desc->input ? file_holding(desc->input) : NULL;
    Program *program = NEW(Program);
    program->errors = file_holding("");
    int streams[] = {whole_input ? fileno(whole_input) : input[0], output[1],
                     fileno(program->errors)};
    program->id = fork();
    assert_true(program->id >= 0);
    if (program->id == 0) become_program(desc, name, streams);

    if (whole_input) fclose(whole_input);
    close(input[0]);
    close(output[1]);
    program->input = fdopen(input[1], "w");
    program->output = fdopen(output[0], "r");
    return program;
}

pid_t program_id(const Program *program) {
    return program->id;
}

const char *program_ask(Program *program, const char *line) {
    fprintf(program->input, "%s\n", line);
    fflush(program->input);
    if (getline(&program->line, &program->line_capacity, program->output) < 0) {
        fail_msg("no reply to \"%s\": %s", line, program_finish(program, 0).errors);
        abort();
    }
    program->line[strcspn(program->line, "\n")] = '\0';
    return program->line;
}

ProgramResult program_finish(Program *program, int signal_number) {
    if (signal_number) kill(program->id, signal_number);
    fclose(program->input);
    ProgramResult result = {.output = keep_rest(program->output)};
    int status = 0;
    assert_int_equal(waitpid(program->id, &status, 0), program->id);
    result.status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNAL_STATUS + WTERMSIG(status);
    rewind(program->errors);
    result.errors = keep_rest(program->errors);
    free(program->line);
    free(program);
    return result;
}

ProgramResult program_run(const ProgramDesc *desc) {
    return program_finish(program_start(desc), 0);
}

const char *assert_status(ProgramResult result, int status) {
    if (result.status != status) {
        fail_msg("exit status %d, not %d:\n%s%.2000s", result.status, status, result.errors,
                 result.output);
    }
    return result.output;
}

void assert_refused(ProgramResult result, int status, const char *part) {
    assert_string_equal(assert_status(result, status), "");
    assert_contains(result.errors, part);
    const char *line_end = strchr(result.errors, '\n');
    if (!line_end || line_end[1]) fail_msg("not one line: %s", result.errors);
}
