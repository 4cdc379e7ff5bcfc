use Tk;

my $mw = MainWindow->new;
my $volume = 40;
$mw->Scale(
    -label        => 'Volume',
    -orient       => 'horizontal',
    -length       => 200,
    -tickinterval => 25,
    -variable     => \$volume,
)->pack(-padx => 8, -pady => 8);
MainLoop;
