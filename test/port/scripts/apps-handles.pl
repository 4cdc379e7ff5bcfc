# A bareword handle of another package, named in the mode of open.
package Quiet;
use strict;

sub quietly {
    open(SAVED, '>&STDOUT') or die "cannot save: $!";
    open(STDOUT, '>', '/dev/null') or die;
    print "lost\n";
    close STDOUT;
    open(STDOUT, ">&SAVED") or die "cannot restore: $!";
    open(my $copy, '>&', 'SAVED') or die "cannot copy: $!";
    print $copy "copied\n";
}
quietly();
print "back\n";
