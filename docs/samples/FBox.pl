use Tk;
use Tk::FBox;

my $mw = MainWindow->new;
my $box = $mw->FBox(-type => 'open', -initialdir => '/usr', -filter => '*.txt');
sub open_file {
    my $path = $box->Show;
    print "$path\n" if $path;
}
$mw->Button(-text => 'Open', -command => \&open_file)->pack;
MainLoop;
