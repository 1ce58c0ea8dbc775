#define SVM_LOCALE_INITIALIZATION_SUCCEEDED 0
#define SVM_LOCALE_INITIALIZATION_OUT_OF_MEMORY 1
typedef struct {
  char *format_language, *display_language, *format_script, *display_script;
  char *format_country, *display_country, *format_variant, *display_variant;
} svm_locale_props_t;
