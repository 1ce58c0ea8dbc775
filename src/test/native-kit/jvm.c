/* The few functions of HotSpot that the JDK's C libraries use in an image. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#define MISSING(name) __attribute__((weak)) void name() { fputs("not in the stand-in libjvm: " #name "\n", stderr); abort(); }
#ifndef STUBS
static long nanos(clockid_t clock) { struct timespec t; clock_gettime(clock, &t); return t.tv_sec * 1000000000L + t.tv_nsec; }
void initialize() {}
int JVM_ActiveProcessorCount() { cpu_set_t s; return sched_getaffinity(0, sizeof s, &s) ? 1 : CPU_COUNT(&s); }
long JVM_NanoTime() { return nanos(CLOCK_MONOTONIC); }
long JVM_CurrentTimeMillis() { return nanos(CLOCK_REALTIME) / 1000000; }
long JVM_GetNanoTimeAdjustment(void *env, void *type, long seconds) { return nanos(CLOCK_REALTIME) - seconds * 1000000000L; }
void JVM_BeforeHalt() {}
void JVM_Halt(int status) { exit(status); }
char JVM_IsUseContainerSupport() { return 0; }
char JVM_IsContainerized() { return 0; }
void *JVM_FindLibraryEntry(void *library, const char *name) { return dlsym(library, name); }
char *JVM_NativePath(char *path) { return path; }
int jio_vsnprintf(char *s, size_t n, const char *f, va_list a) { int r = vsnprintf(s, n, f, a); return (size_t) r >= n ? -1 : r; }
int jio_snprintf(char *s, size_t n, const char *f, ...) { va_list a; va_start(a, f); int r = jio_vsnprintf(s, n, f, a); va_end(a); return r; }
int jio_vfprintf(FILE *out, const char *f, va_list a) { return vfprintf(out, f, a); }
#endif
