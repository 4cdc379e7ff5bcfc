use Tk;
use Tk::Tree;

my $mw = MainWindow->new;
my $tree = $mw->Tree(-separator => '/', -height => 6)->pack;
for my $path (qw(fruit fruit/apple fruit/pear nuts nuts/hazel)) {
    $tree->add($path, -text => (split '/', $path)[-1]);
}
$tree->autosetmode;
$tree->close('nuts');
MainLoop;
