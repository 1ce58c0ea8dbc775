/* What the builder's progress report asks of the system. */
#include <sys/resource.h>
long Java_com_oracle_svm_hosted_ProgressReporterCHelper_getPeakRSS0() { struct rusage u; getrusage(RUSAGE_SELF, &u); return u.ru_maxrss * 1024; }
int Java_com_oracle_svm_hosted_ProgressReporterCHelper_getTerminalWindowColumns0() { return 120; }
