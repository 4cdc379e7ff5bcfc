use Tk;
use Tk::FileSelect;

my $mw = MainWindow->new;
my $box = $mw->FileSelect(-directory => '/usr', -filter => '*.txt');
sub open_file {
    my $path = $box->Show;
    print "$path\n" if $path;
}
$mw->Button(-text => 'Open', -command => \&open_file)->pack;
MainLoop;
