use Tk;
use Tk::Dialog;

my $mw = MainWindow->new;
my $ask = $mw->Dialog(
    -text    => 'Save the file?',
    -bitmap  => 'question',
    -buttons => [qw(Yes No)],
);
sub close_file {
    print "saving\n" if $ask->Show eq 'Yes';
}
$mw->Button(-text => 'Close', -command => \&close_file)->pack;
MainLoop;
