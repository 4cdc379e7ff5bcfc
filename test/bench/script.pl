# The workload `script`: what `startup` does, as a Perl script for `perltk run`.
use strict;
use Tk;

my $mw = MainWindow->new;
$mw->Button(-text => 'Hello')->pack;
$mw->update;
print "0 1\n";
exit;
