use Tk;
use Tk::MsgBox;

my $mw = MainWindow->new;
my $ask = $mw->MsgBox(
    -message => 'Start the firing?',
    -detail  => 'It takes nine hours.',
    -icon    => 'question',
    -type    => 'yesno',
);
my $fire = sub { print "firing\n" if $ask->Show eq 'yes' };
$mw->Button(-text => 'Fire', -command => $fire)->pack;
MainLoop;
