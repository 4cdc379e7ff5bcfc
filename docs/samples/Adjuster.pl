use Tk;
use Tk::Adjuster;

my $mw = MainWindow->new;
my @look    = (-width => 12, -height => 5, -background => 'white');
my $folders = $mw->Label(-text => 'Folders', @look)
  ->pack(-side => 'left', -fill => 'y');
$mw->Adjuster->packAfter($folders, -side => 'left');
$mw->Label(-text => 'Files', @look)->pack(-fill => 'both', -expand => 1);
MainLoop;
