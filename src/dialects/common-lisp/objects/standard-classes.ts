import type { ClassKind } from './class';

export interface StandardClass {
  readonly kind: ClassKind;
  readonly superclasses: readonly string[];
  /** Each slot is filled by the keyword of its name. */
  readonly slots: readonly string[];
  /** The package in which SBCL keeps a name that the standard does not have. */
  readonly prefix: string;
}

/** Each line reads `name < superclass… ; slot…`. */
const HIERARCHY: Record<Exclude<ClassKind, 'forward'>, string> = {
  'built-in': `t <
    number < t
    complex < number
    real < number
    float < real
    single-float < float
    double-float < float
    rational < real
    ratio < rational
    integer < rational
    fixnum < integer
    bignum < integer
    character < t
    symbol < t
    sequence < t
    list < sequence
    cons < list
    null < symbol list
    array < t
    vector < array sequence
    simple-vector < vector
    string < vector
    bit-vector < vector
    function < t
    hash-table < t
    package < t
    pathname < t
    logical-pathname < pathname
    random-state < t
    readtable < t
    restart < t
    stream < t
    broadcast-stream < stream
    concatenated-stream < stream
    echo-stream < two-way-stream
    file-stream < stream
    string-stream < stream
    synonym-stream < stream
    two-way-stream < stream`,
  structure: 'structure-object < t',
  standard: `standard-object < t
    class < standard-object
    built-in-class < class
    standard-class < class
    structure-class < class
    sb-pcl::condition-class < class
    sb-mop:forward-referenced-class < class
    generic-function < function standard-object
    standard-generic-function < generic-function
    method < standard-object
    standard-method < method
    method-combination < standard-object`,
  condition: `condition < t
    serious-condition < condition
    error < serious-condition
    storage-condition < serious-condition
    warning < condition
    style-warning < warning
    simple-condition < condition ; format-control format-arguments
    simple-error < simple-condition error
    simple-warning < simple-condition warning
    arithmetic-error < error ; operation operands
    division-by-zero < arithmetic-error
    floating-point-inexact < arithmetic-error
    floating-point-invalid-operation < arithmetic-error
    floating-point-overflow < arithmetic-error
    floating-point-underflow < arithmetic-error
    cell-error < error ; name
    unbound-slot < cell-error ; instance
    unbound-variable < cell-error
    undefined-function < cell-error
    control-error < error
    file-error < error ; pathname
    package-error < error ; package
    parse-error < error
    print-not-readable < error ; object
    program-error < error
    stream-error < error ; stream
    end-of-file < stream-error
    reader-error < parse-error stream-error
    type-error < error ; datum expected-type
    simple-type-error < simple-condition type-error
    sb-int:simple-control-error < simple-condition control-error
    sb-int:simple-file-error < simple-condition file-error
    sb-int:simple-parse-error < simple-condition parse-error
    sb-int:simple-program-error < simple-condition program-error
    sb-int:simple-reader-error < reader-error simple-condition
    sb-int:simple-stream-error < simple-condition stream-error
    sb-kernel:simple-package-error < simple-condition package-error
    sb-int:compiled-program-error < program-error
    sb-int:invalid-array-index-error < type-error
    sb-kernel:index-too-large-error < type-error
    sb-kernel:bounding-indices-bad-error < type-error
    sb-kernel:case-failure < type-error ; name possibilities
    sb-kernel::arg-count-error < error
    sb-format:format-error < error
    sb-pcl:class-not-found-error < cell-error
    sb-pcl::initarg-error < program-error
    sb-pcl::missing-slot < cell-error simple-type-error
    sb-pcl::no-applicable-method-error < error
    sb-pcl::no-next-method-error < error
    sb-pcl::no-primary-method-error < error
    sb-ext:file-does-not-exist < simple-file-error
    sb-ext:symbol-package-locked-error < package-error simple-condition
    sb-ext:unknown-keyword-argument < program-error`,
};

const words = (text = ''): string[] => text.split(' ').filter(Boolean);

/** The classes that every world starts with, by name in lower case. */
export const STANDARD_CLASSES = new Map<string, StandardClass>();

for (const [kind, lines] of Object.entries(HIERARCHY) as [ClassKind, string][]) {
  for (const line of lines.split('\n')) {
    const [head = '', superclasses, slots] = line.split(/[<;]/).map((part) => part.trim());
    const start = head.lastIndexOf(':') + 1;
    STANDARD_CLASSES.set(head.slice(start), {
      kind,
      superclasses: words(superclasses),
      slots: words(slots),
      prefix: head.slice(0, start),
    });
  }
}
