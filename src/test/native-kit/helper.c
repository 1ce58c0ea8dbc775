/* The image's own C helpers, written from their Java declarations. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include "include/amd64cpufeatures.h"
#include "include/svm_locale.h"

#define HAS(field, name) f->field = __builtin_cpu_supports(name) != 0;
void determineCPUFeatures(CPUFeatures *f) {
  f->fCX8 = f->fCMOV = f->fFXSR = f->fMMX = f->fSSE = f->fSSE2 = 1;
  HAS(fSSE3, "sse3") HAS(fSSSE3, "ssse3") HAS(fSSE4_1, "sse4.1") HAS(fSSE4_2, "sse4.2") HAS(fPOPCNT, "popcnt")
  HAS(fLZCNT, "lzcnt") HAS(fAVX, "avx") HAS(fAVX2, "avx2") HAS(fBMI1, "bmi") HAS(fBMI2, "bmi2") HAS(fFMA, "fma")
  HAS(fAES, "aes") HAS(fCLMUL, "pclmul") HAS(fADX, "adx") HAS(fSHA, "sha")
}
int checkCPUFeatures() { return 0; }
int checkCPUFeaturesOrExit() { return 0; }
void codeSynchronization_clearCache() {}
void *mremapP(void *from, size_t size, size_t newSize, int flags, void *to) { return mremap(from, size, newSize, flags, to); }
int fprintfSD(FILE *out, const char *format, char *text, int number) { return fprintf(out, format, text, number); }
int openSII(const char *path, int flags, int mode) { return open(path, flags, mode); }
char **getEnviron() { return environ; }
int getThreadId() { return gettid(); }
long getThreadUserTimeSlow() { return -1; }
char *SVM_FindJavaTZmd() { return strdup(getenv("TZ") ?: "UTC"); }
static svm_locale_props_t english = {"en", "en"};
int svm_initialize_locale() { return 0; }
svm_locale_props_t *svm_get_locale() { return &english; }

static sem_t arrived;
static int pending[NSIG];
static void count(int signal) { int saved = errno; __sync_fetch_and_add(&pending[signal], 1); sem_post(&arrived); errno = saved; }
int cSunMiscSignal_open() { return sem_init(&arrived, 0, 0); }
int cSunMiscSignal_close() { return 0; }
int cSunMiscSignal_awaitSemaphore() { return sem_wait(&arrived) && errno != EINTR; }
int cSunMiscSignal_signalSemaphore() { return sem_post(&arrived); }
int cSunMiscSignal_signalRangeCheck(int signal) { return signal > 0 && signal < NSIG; }
void *cSunMiscSignal_signalHandlerFunctionPointer() { return count; }
int cSunMiscSignal_checkPendingSignal() {
  for (int signal = 1; signal < NSIG; signal++)
    if (__atomic_load_n(&pending[signal], __ATOMIC_SEQ_CST)) { __sync_fetch_and_sub(&pending[signal], 1); return signal; }
  return -1;
}

/* A static JNI library has JNI_OnLoad_NAME where a shared one has JNI_OnLoad, or nothing. */
#define JNI_1_8 0x10008
#define PLAIN(name) int JNI_OnLoad_##name() { return JNI_1_8; }
#define CALLS(name) int JNI_OnLoad_##name(void *vm, void *reserved) { \
  ((int (*)(void *, void *)) dlsym(dlopen("lib" #name ".so", RTLD_NOW), "JNI_OnLoad"))(vm, reserved); return JNI_1_8; }
CALLS(java) CALLS(net) CALLS(nio) PLAIN(zip) PLAIN(extnet) PLAIN(jaas)
