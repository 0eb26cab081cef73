/* Starts, watches and ends a worker. */
#include "suite/pool/worker.h"

#include "suite/judging/replay.h"
#include "suite/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#define LOG_TAIL 4000
#define READ_SIZE 65536

/* The runner's own descriptors: the folder's lock and the other workers' sockets. */
static void close_all_but(int kept)
{
    for (int descriptor = STDERR_FILENO + 1; descriptor < 1024; descriptor++) {
        if (descriptor != kept && fcntl(descriptor, F_GETFD) == FD_CLOEXEC)
            close(descriptor);
    }
}

static _Noreturn void become_worker(const struct worker *worker, const struct worker_setup *setup,
                                    int socket, pid_t runner)
{
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != runner)
        _exit(1);
    /* These reach the whole process group, and it is for the runner to act on them. */
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
    signal(SIGHUP, SIG_IGN);
    dup2(worker->log, STDOUT_FILENO);
    dup2(worker->log, STDERR_FILENO);
    close_all_but(socket);
    worker_serve(setup, socket, worker->pulse);
}

static void release(struct worker *worker)
{
    close(worker->socket);
    close(worker->log);
    if (worker->pulse != MAP_FAILED)
        munmap(worker->pulse, sizeof *worker->pulse);
    free(worker->reply);
    *worker = (struct worker){0};
}

bool worker_start(struct worker *worker, const struct worker_setup *setup,
                  struct br_message *problem)
{
    int sockets[2] = {-1, -1};
    bool has_sockets = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) == 0;
    *worker = (struct worker){
        .pid = -1,
        .socket = sockets[0],
        .log = memfd_create("blendcheck-stderr", MFD_CLOEXEC),
        .pulse = mmap(NULL, sizeof *worker->pulse, PROT_READ | PROT_WRITE,
                      MAP_SHARED | MAP_ANONYMOUS, -1, 0),
    };
    pid_t runner = getpid();
    fflush(NULL);
    if (has_sockets && worker->pulse != MAP_FAILED && fcntl(worker->log, F_SETFL, O_APPEND) == 0)
        worker->pid = fork();
    if (worker->pid == 0)
        become_worker(worker, setup, sockets[1], runner);
    int error = errno;
    close(sockets[1]);
    if (worker->pid > 0)
        return true;
    release(worker);
    return br_fail(problem, "cannot start a worker: %s", strerror(error));
}

void worker_send(struct worker *worker, const struct order *order)
{
    worker->silence = 0;
    worker->pulse->is_away = false;
    if (ftruncate(worker->log, 0) != 0)
        complain(0, "cannot empty a worker's log: %s", strerror(errno));
    /* If the worker is gone, worker_check finds that out. */
    send(worker->socket, order, sizeof *order, MSG_NOSIGNAL);
}

static bool has_ended(const struct worker *worker)
{
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)worker->pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid;
}

enum worker_news worker_check(struct worker *worker, double elapsed, double timeout, json_t **reply)
{
    /* A child of the driver may hold the socket open after the worker's death. */
    bool was_dead = has_ended(worker);
    ssize_t size;
    do {
        worker->reply = must_have(realloc(worker->reply, worker->reply_size + READ_SIZE));
        size = recv(worker->socket, worker->reply + worker->reply_size, READ_SIZE, MSG_DONTWAIT);
        worker->reply_size += size > 0 ? (size_t)size : 0;
    } while (size > 0);

    if (worker->reply_size && worker->reply[worker->reply_size - 1] == '\n') {
        *reply = json_loadb(worker->reply, worker->reply_size, 0, NULL);
        worker->reply_size = 0;
        return *reply ? WORKER_REPLIED : WORKER_DIED;
    }
    if (was_dead || size == 0)
        return WORKER_DIED;
    unsigned beats = worker->pulse->beats;
    bool advances = beats != worker->last_beats || worker->pulse->is_away;
    worker->silence = advances ? 0 : worker->silence + elapsed;
    worker->last_beats = beats;
    return worker->silence > timeout ? WORKER_HUNG : WORKER_BUSY;
}

json_t *worker_log(const struct worker *worker)
{
    char text[LOG_TAIL + 1];
    off_t size = lseek(worker->log, 0, SEEK_END);
    ssize_t length = pread(worker->log, text, LOG_TAIL, size > LOG_TAIL ? size - LOG_TAIL : 0);
    for (ssize_t i = 0; i < length; i++) {
        if (!text[i])
            text[i] = ' ';
    }
    text[length > 0 ? length : 0] = '\0';
    return record_text(text);
}

void worker_dismiss(struct worker *worker)
{
    if (worker->pid)
        shutdown(worker->socket, SHUT_WR);
}

void worker_stop(struct worker *worker, double patience, struct br_message *ending)
{
    if (!worker->pid)
        return;
    worker_dismiss(worker);
    for (double until = seconds_now() + patience; !has_ended(worker) && seconds_now() < until;)
        usleep(1000);
    kill(worker->pid, SIGKILL);
    /* A process stuck in the kernel's GPU driver cannot be killed, and must not hold the run up. */
    for (double until = seconds_now() + 5; !has_ended(worker) && seconds_now() < until;)
        usleep(1000);
    int status = SIGKILL;
    waitpid(worker->pid, &status, WNOHANG);
    if (ending && WIFSIGNALED(status))
        br_fail(ending, "the driver's process was ended by signal %d (%s)", WTERMSIG(status),
                strsignal(WTERMSIG(status)));
    else if (ending)
        br_fail(ending, "the driver's process exited with code %d", WEXITSTATUS(status));
    release(worker);
}
