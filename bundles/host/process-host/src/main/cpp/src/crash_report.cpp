#include "crash_report.hpp"

#include <cxxabi.h>
#include <dlfcn.h>
#include <execinfo.h>
#include <link.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <exception>
#include <typeinfo>

#include "hotlap/stage.hpp"

namespace hotlap {
namespace {

constexpr int MOST_FRAMES = 32;
constexpr std::size_t SIGNAL_STACK_BYTES = 1 << 17;

/// All that a signal handler needs is made beforehand, since the heap may be damaged.
struct CrashContext {
    const Channel* channel = nullptr;
    std::array<std::string, NSIG> failures;
    std::string program;
    std::uintptr_t load_address = 0;
    void* program_base = nullptr;
    std::array<char, SIGNAL_STACK_BYTES> stack{};
};

CrashContext& crash_context() {
    static auto* context = new CrashContext;
    return *context;
}

std::string failure_message(const std::string& failure) {
    return wire::Writer()(Outcome{failure, {}, {}}).finish();
}

/// Has addr2line print the program's own frames with their files and lines. Says whether that worked.
bool print_source_lines(void* const* frames, int count) {
    std::array<std::array<char, 2 * sizeof(void*) + 1>, MOST_FRAMES> addresses{};
    std::array<const char*, MOST_FRAMES + 4> command{"addr2line", "-Cfipse", crash_context().program.c_str()};
    std::size_t words = 3;
    for (int i = 0; i < count; ++i) {
        Dl_info module{};
        if (::dladdr(frames[i], &module) != 0 && module.dli_fbase == crash_context().program_base) {
            // A return address is one past the call. A frame that a signal has interrupted has the address itself.
            const bool interrupted = i == 1 && frames[0] == nullptr;
            auto& text = addresses.at(static_cast<std::size_t>(i));
            const auto address = reinterpret_cast<std::uintptr_t>(frames[i]) - crash_context().load_address;
            std::to_chars(text.data(), &text.back(), address - (interrupted ? 0 : 1), 16);
            command.at(words++) = text.data();
        }
    }
    // Unlike fork, posix_spawn takes no lock that the interrupted code may hold.
    pid_t child = 0;
    int status = 1;
    return ::posix_spawnp(&child, command[0], nullptr, nullptr, const_cast<char* const*>(command.data()), environ) == 0 &&
           ::waitpid(child, &status, 0) == child && status == 0;
}

[[gnu::noinline]] void print_backtrace(bool in_signal_handler) {
    std::array<void*, MOST_FRAMES> frames{};
    // This function and the handler are left out, and of the signal's own frame only a mark stays.
    const int count = ::backtrace(frames.data(), MOST_FRAMES) - 2;
    void** first = &frames[2];
    if (in_signal_handler) {
        *first = nullptr;
    }
    if (!print_source_lines(first, count)) {
        ::backtrace_symbols_fd(first, count, STDERR_FILENO);
    }
}

void on_signal(int signal) {
    const auto& context = crash_context();
    if (context.channel != nullptr) {
        context.channel->send(context.failures.at(static_cast<std::size_t>(signal)));
    }
    print_backtrace(true);
    static_cast<void>(std::raise(signal));
}

/// The stack is not unwound for an exception that nothing catches, so the backtrace leads to the throw.
[[noreturn]] void on_uncaught_exception() {
    std::string failure = "called std::terminate";
    bool bad_input = false;
    try {
        if (const auto thrown = std::current_exception()) {
            std::rethrow_exception(thrown);
        }
    } catch (const BadInput& error) {
        failure = std::string("said: ") + error.what();
        bad_input = true;
    } catch (const std::exception& error) {
        const char* type = abi::__cxa_demangle(typeid(error).name(), nullptr, nullptr, nullptr);
        failure = std::string("threw ") + (type != nullptr ? type : "an exception") + ": " + error.what();
    } catch (...) {
        failure = "threw something that is no std::exception";
    }
    if (crash_context().channel != nullptr) {
        crash_context().channel->send(failure_message(failure));
    }
    if (!bad_input) {
        static_cast<void>(std::puts(failure.c_str()));
        print_backtrace(false);
    }
    ::_exit(1);
}

void handle(int signal, const char* crash) {
    crash_context().failures.at(static_cast<std::size_t>(signal)) =
        crash == nullptr ? "" : failure_message(std::string("crashed with ") + crash);
    struct sigaction action {};
    action.sa_handler = on_signal;
    action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND);
    ::sigaction(signal, &action, nullptr);
}

}  // namespace

void report_crashes_to(const Channel* channel) {
    auto& context = crash_context();
    context.channel = channel;
    if (channel == nullptr) {
        return;
    }
    context.program = "/proc/" + std::to_string(::getpid()) + "/exe";
    Dl_info module{};
    link_map* link = nullptr;
    if (::dladdr1(reinterpret_cast<void*>(&on_signal), &module, reinterpret_cast<void**>(&link), RTLD_DL_LINKMAP) != 0) {
        context.program_base = module.dli_fbase;
        context.load_address = link->l_addr;
    }
    // The first backtrace loads a library, which a signal handler must not do.
    void* frame = nullptr;
    ::backtrace(&frame, 1);
    // With a stack of its own, the handler survives a stack overflow.
    const stack_t stack{context.stack.data(), 0, context.stack.size()};
    ::sigaltstack(&stack, nullptr);
    std::set_terminate(on_uncaught_exception);
    handle(SIGSEGV, "a segmentation fault");
    handle(SIGABRT, "an abort");
    handle(SIGBUS, "a bus error");
    handle(SIGFPE, "an arithmetic fault");
    handle(SIGILL, "an illegal instruction");
    // Hotlap ends a call that hangs with this signal.
    handle(SIGTERM, nullptr);
}

}  // namespace hotlap
